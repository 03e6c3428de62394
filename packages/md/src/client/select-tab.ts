/**
 * In the browser: if `element` is a hidden panel of `::: tabs` or `::: code-group`, selects its tab. Returns whether
 * it did. To reveal the target of a link, call it for each of the target's ancestors.
 */
export function selectTab(element: Element): boolean {
  const tab = element.matches('.code-panel') && element.previousElementSibling?.querySelector('input')
  if (!tab || tab.checked) return false
  tab.checked = true
  return true
}
