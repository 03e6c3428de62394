/** Browsers obey these rules only at the start of a file, so a stylesheet that has one must start its group. */
const MUST_COME_FIRST = /@(?:import|namespace|charset)\b/i

/**
 * Returns the group of each stylesheet. Two sheets share a group if every list has them side by side or has neither. So
 * any page's sheets are whole groups, in the order of their imports, and no CSS is in two files.
 */
export function groupSheets(
  lists: string[][],
  textOfSheet: (sheet: string) => string,
): Map<string, string[]> {
  /** The neighbour that a sheet has in every list, or null if the lists disagree. */
  const before = new Map<string, string | null>()
  const after = new Map<string, string | null>()
  const agree = (neighbours: typeof before, sheet: string, neighbour: string | null = null): void =>
    void neighbours.set(
      sheet,
      !neighbours.has(sheet) || neighbours.get(sheet) === neighbour ? neighbour : null,
    )
  for (const list of lists) {
    for (const [index, sheet] of list.entries()) {
      agree(before, sheet, list[index - 1])
      agree(after, sheet, list[index + 1])
    }
  }

  const groups = new Map<string, string[]>()
  for (const sheet of new Set(lists.flat())) {
    const previous = before.get(sheet)
    const joins = previous && after.get(previous) === sheet && !MUST_COME_FIRST.test(textOfSheet(sheet))
    const group = (joins && groups.get(previous)) || []
    group.push(sheet)
    groups.set(sheet, group)
  }
  return groups
}
