const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i
const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([ap]m)?\s*(?:Z|UTC?|GMT)?\s*(?:([+-])(\d\d?)(?::?(\d\d))?)?(?:\s+[a-z]{3,4})?$/i

/**
 * Reads a frontmatter date, such as `2026-01-31` or `31 January 2026`, as an ISO timestamp, or gives `undefined`.
 * Without a zone it is UTC, so that no build depends on its machine.
 */
export function parseDate(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined
  const text = String(value).trim().replace(WEEKDAY, '')
  const time = TIME.exec(text)
  const [, hour = '0', minute = '0', second = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] =
    time ?? []
  // A zone that is given only by its name is refused, since a name such as CST stands for several zones.
  if (time && !sign && /\s(?!utc|gmt)[a-z]{3,4}$/i.test(text)) return undefined
  const [year, month, day] = readDay(text.slice(0, time?.index)) ?? []
  if (
    !year ||
    !month ||
    !day ||
    Number(hour) > (half ? 12 : 24) ||
    Number(minute) > 59 ||
    Number(second) >= 60
  )
    return undefined
  const midnight = new Date(Date.UTC(year, month - 1, day))
  // JavaScript would roll 30 February over into March.
  if (midnight.getUTCMonth() !== month - 1) return undefined
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes))
  return new Date(
    midnight.getTime() + Math.round(((hours * 60 + Number(minute) - offset) * 60 + Number(second)) * 1000),
  ).toJSON()
}

/** Gives the year, month and day, or `undefined` for a date such as 3/4/2031, whose day and month could be swapped. */
function readDay(text: string): number[] | undefined {
  const numbers = /^(\d+)([-/.])(\d\d?)\2(\d+)$/.exec(text)
  if (numbers) {
    const [first = 0, second = 0, third = 0] = [numbers[1], numbers[3], numbers[4]].map(Number)
    if (numbers[1]?.length === 4) return [first, second, third]
    if (numbers[4]?.length !== 4 || (first <= 12 && second <= 12 && first !== second)) return undefined
    return [third, Math.min(first, second), Math.max(first, second)]
  }
  const [, dayBefore, name = '', dayAfter, year] =
    /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -])?([a-z]{3,})\.?,?[ -](?:(\d\d?)(?:st|nd|rd|th)?,? )?(\d{4})$/i.exec(
      text,
    ) ?? []
  return [
    Number(year),
    MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1,
    Number(dayBefore ?? dayAfter),
  ]
}
