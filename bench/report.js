import { availableParallelism, cpus, release, totalmem, type } from 'node:os'

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/** Undefined if nothing was measured. */
const medianOf = (runs, key) => (runs?.length ? median(runs.flatMap((run) => run[key])) : undefined)

function spreadOf(runs) {
  if (runs.length === 0) return ''
  const seconds = runs.map((run) => run.seconds)
  return `${median(seconds).toFixed(2)} (${Math.min(...seconds).toFixed(2)}-${Math.max(...seconds).toFixed(2)})`
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

function buildTable(results) {
  const rows = results.map(({ name, cold, edited }) => [
    name,
    spreadOf(cold),
    spreadOf(edited),
    medianOf(cold, 'megabytes').toFixed(0),
    (medianOf(cold, 'bytes') / 1e6).toFixed(2),
  ])
  return table([['Tool', 'Cold, s', 'After an edit, s', 'Peak memory, MB', 'HTML and CSS, MB'], ...rows])
}

function targetTable({ ours, astro, eleventy, tenfold, dev }) {
  const cold = (result, key = 'seconds') => medianOf(result?.cold, key)
  const edited = (result) => medianOf(result?.edited, 'seconds')
  const targets = [
    ['Cold build, times as fast as Astro', cold(astro) / cold(ours), 'at least', 3],
    ['Cold build, times as fast as Eleventy', cold(eleventy) / cold(ours), 'at least', 2.5],
    ['After an edit, times as fast as Astro', edited(astro) / edited(ours), 'at least', 8],
    ['Peak memory, MB', cold(ours, 'megabytes'), 'at most', 650],
    ['Ten times the pages, times as long', cold(tenfold) / cold(ours), 'at most', 10],
    ['Ten times the pages, peak memory, MB', cold(tenfold, 'megabytes'), 'at most', 1300],
    ["HTML and CSS, % of Astro's", (100 * cold(ours, 'bytes')) / cold(astro, 'bytes'), 'at most', 60],
    ['Dev, first page, s', medianOf(dev, 'firstPageSeconds'), 'at most', 2.5],
    ['Dev, edit to screen, ms', medianOf(dev, 'editMilliseconds'), 'at most', 150],
  ]
  const rows = targets.map(([name, value, bound, limit]) => {
    if (!Number.isFinite(value)) return [name, '', `${bound} ${limit}`, 'not measured']
    const met = bound === 'at least' ? value >= limit : value <= limit
    return [name, value.toFixed(value < 100 ? 2 : 0), `${bound} ${limit}`, met ? 'met' : 'MISSED']
  })
  return table([['Measure', 'Result', 'Target', 'Verdict'], ...rows])
}

export function formatReport(results, { pages, runs, nodeVersion }) {
  const megabytes = pages.reduce((sum, { source }) => sum + Buffer.byteLength(source), 0) / 1e6
  const built = [results.ours, results.astro, results.eleventy, results.tenfold].filter(
    (result) => result?.cold.length,
  )
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB`
  return [
    `${pages.length} pages, ${megabytes.toFixed(1)} MB. Medians (and ranges) of whole processes; runs: ${runs}.\n${hardware}, ${type()} ${release()}, Node ${nodeVersion}.`,
    ...(built.length > 0 ? [buildTable(built)] : []),
    targetTable(results),
  ].join('\n\n')
}
