import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** The serious and critical violations on the page, or all of them, one line for each element. */
export async function violations(page, { all = false } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(source)
  // Every rule still runs. With `resultTypes`, axe does not describe each element that passed, which is slow.
  const options = { preload: false, resultTypes: ['violations'] }
  const found = await page.evaluate(async (given) => (await window.axe.run(given)).violations, options)
  return found
    .filter(({ impact }) => all || impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
}
