let lists: Promise<Record<string, string[]>> | undefined

/**
 * Replaces a link such as "40 more" by the entries that it stands for. If they cannot be fetched, a clicked link is
 * followed.
 */
export async function loadRest(link: HTMLAnchorElement, wasClicked: boolean): Promise<void> {
  const [id = '', from, to] = link.dataset.list!.split(' ')
  const item = link.parentElement!
  try {
    lists ??= fetch(link.closest<HTMLElement>('[data-rest]')!.dataset.rest!).then((response) =>
      response.json(),
    )
    const entries = (await lists)[id]!.slice(Number(from), Number(to))
    if (!item.isConnected) return
    item.insertAdjacentHTML('afterend', entries.join(''))
    if (wasClicked) item.nextElementSibling!.querySelector<HTMLElement>('a,summary')!.focus()
    item.remove()
  } catch {
    lists = undefined
    if (wasClicked) location.href = link.href
  }
}
