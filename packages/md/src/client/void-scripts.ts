/** Inside Void: runs the client scripts of the current page, which Void names in `data-md-script` on `#app`. */
export function runPageScripts(scripts: Map<string, Array<() => Promise<unknown>>>): void {
  const page = document.querySelector<HTMLElement>('#app[data-md-script]')?.dataset.mdScript
  for (const run of scripts.get(page ?? '') ?? []) run().catch(console.error)
}
