/** Inside Void: runs the scripts of the page that Void names on its root element. */
export function runPageScripts(scripts: Map<string, Array<() => Promise<unknown>>>): void {
  const page = document.querySelector<HTMLElement>('#app[data-md-script]')?.dataset.mdScript
  for (const run of scripts.get(page ?? '') ?? []) run().catch(console.error)
}
