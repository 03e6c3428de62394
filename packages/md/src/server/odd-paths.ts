const LONGEST_PATH = 2048

/** The error status for a path that is too long, badly encoded, or has control characters or dot segments. */
export function statusOfOddPath(pathname: string): 400 | 414 | undefined {
  if (pathname.length > LONGEST_PATH) return 414
  try {
    return /\p{Cc}|[/\\]\.\.?(?:[/\\]|$)/u.test(decodeURIComponent(pathname)) ? 400 : undefined
  } catch {
    return 400
  }
}
