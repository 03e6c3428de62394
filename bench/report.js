import { availableParallelism, cpus, release, totalmem, type } from 'node:os'

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/** Undefined if nothing was measured. */
const medianOf = (runs, key) => (runs?.length ? median(runs.flatMap((run) => run[key])) : undefined)

function spreadOf(runs) {
  if (!runs?.length) return ''
  const seconds = runs.map((run) => run.seconds)
  return `${median(seconds).toFixed(2)} (${Math.min(...seconds).toFixed(2)}-${Math.max(...seconds).toFixed(2)})`
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

function buildTable(builds) {
  const rows = Object.values(builds).map(({ name, cold, edited, unchanged }) => [
    name,
    ...[cold, edited, unchanged].map(spreadOf),
    medianOf(cold, 'megabytes').toFixed(0),
    (medianOf(cold, 'bytes') / 1e6).toFixed(1),
  ])
  return table([
    ['Site', 'Cold, s', 'After an edit, s', 'With no edit, s', 'Peak memory, MB', 'Written, MB'],
    ...rows,
  ])
}

function serverTable(servers) {
  const rows = servers.map(({ name, rates, megabytes = [] }) => [
    name,
    `${median(rates).toFixed(0)} (${Math.min(...rates).toFixed(0)}-${Math.max(...rates).toFixed(0)})`,
    megabytes.map((size) => size.toFixed(0)).join(', '),
  ])
  return table([['Server', 'Requests a second', 'Memory after each 20,000 more, MB'], ...rows])
}

function targetTable({ builds, dev, servers: [ourServer, astroServer] = [] }) {
  const cold = (key, figure = 'seconds') => medianOf(builds[key]?.cold, figure)
  const edited = (key) => medianOf(builds[key]?.edited, 'seconds')
  const rate = (server) => server && median(server.rates)
  const targets = [
    ['Docs site, cold, times as fast as Starlight', cold('starlight') / cold('docs'), 'at least', 7],
    [
      'Docs site, after an edit, times as fast as Starlight',
      edited('starlight') / edited('docs'),
      'at least',
      6,
    ],
    ['Ten times the pages, times as long', cold('tenfold') / cold('docs'), 'at most', 11],
    ['Ten times the pages, times the bytes', cold('tenfold', 'bytes') / cold('docs', 'bytes'), 'at most', 11],
    ['Ten times the pages, peak memory, MB', cold('tenfold', 'megabytes'), 'at most', 1500],
    ['Pages built on the default heap', builds.huge?.pageCount, 'at least', 50_000],
    ["Plain layout, cold, times Hugo's time", cold('plain') / cold('hugo'), 'at most', 1.15],
    ...[
      ['astro', 'Astro'],
      ['collection', "Astro's collection"],
    ].flatMap(([key, name]) => [
      [`Plain layout, cold, times as fast as ${name}`, cold(key) / cold('plain'), 'at least', 4.5],
      [
        `Plain layout, after an edit, times as fast as ${name}`,
        edited(key) / edited('plain'),
        'at least',
        13,
      ],
    ]),
    ...[
      ['docs', 'Dev'],
      ['tenfold', 'Dev, ten times the pages'],
    ].flatMap(([key, name]) => [
      [`${name}, first page, s`, medianOf(dev[key], 'firstPageSeconds'), 'at most', 2],
      [`${name}, edit to screen, ms`, medianOf(dev[key], 'editMilliseconds'), 'at most', 150],
    ]),
    ["Server, times Astro's requests a second", rate(ourServer) / rate(astroServer), 'at least', 2],
    [
      'Server, memory after 100,000 requests, times as much',
      ourServer?.megabytes.at(-1) / ourServer?.megabytes[0],
      'at most',
      1.1,
    ],
  ]
  const rows = targets
    .filter(([, value]) => Number.isFinite(value))
    .map(([name, value, bound, limit]) => {
      const met = bound === 'at least' ? value >= limit : value <= limit
      return [name, value.toFixed(value < 100 ? 2 : 0), `${bound} ${limit}`, met ? 'met' : 'MISSED']
    })
  return table([['Measure', 'Result', 'Target', 'Verdict'], ...rows])
}

function describeRun({ pages, runs, nodeVersion }) {
  const megabytes = pages.reduce((sum, { source }) => sum + Buffer.byteLength(source), 0) / 1e6
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB`
  return `${pages.length} pages, ${megabytes.toFixed(1)} MB. Medians (and ranges) of whole processes; runs: ${runs}.\n${hardware}, ${type()} ${release()}, Node ${nodeVersion}.`
}

export function formatReport(results, run) {
  return [
    describeRun(run),
    ...(Object.keys(results.builds).length > 0 ? [buildTable(results.builds)] : []),
    ...(results.servers ? [serverTable(results.servers)] : []),
    targetTable(results),
  ].join('\n\n')
}

/** Each ratio is between two runs that followed each other, so the machine's drift cancels out. */
function comparisonRow([name, { before, after }]) {
  const ratios = (key) => before.map((run, index) => run[key] / after[index][key])
  const fixed = (value) => (Number.isFinite(value) ? value.toFixed(2) : '')
  const speed = ratios('seconds')
  const [lowest, highest] = [Math.min(...speed), Math.max(...speed)]
  return [
    name,
    ...[before, after].map((runs) => medianOf(runs, 'seconds').toPrecision(3)),
    `${fixed(median(speed))} (${fixed(lowest)}-${fixed(highest)})`,
    fixed(median(ratios('cpuSeconds'))),
    fixed(1 / median(ratios('megabytes'))),
    highest < 1 ? 'SLOWER' : lowest > 1 ? 'faster' : 'runs disagree',
  ]
}

export function formatComparison({ commit, measures }, run) {
  const heads = [
    'Measure',
    `${commit}, s`,
    'Now, s',
    'Times as fast',
    'By CPU time',
    'Times the memory',
    'Verdict',
  ]
  return [describeRun(run), table([heads, ...Object.entries(measures).map(comparisonRow)])].join('\n\n')
}
