const STAMP =
  /^(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})(?:\D{1,4}(\d\d?)[:.h](\d\d)(?:[:.](\d\d))?(?:\.\d+)? ?([ap])?)?/i;

function parse(text: string, dayFirst: boolean): number {
  const match = STAMP.exec(text);
  // A spreadsheet's day number, or a date with the month in words.
  if (!match) return /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : Date.parse(text);
  const [a, b, c, hour, minute, second] = [1, 2, 3, 4, 5, 6].map((at) => Number(match.at(at) ?? 0));
  const half = match.at(7)?.toLowerCase();
  const [year, month, day] = match[1].length === 4 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  if (month > 12) return NaN;
  return Date.UTC(
    year < 100 ? 2000 + year : year,
    month - 1,
    day,
    half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour,
    minute,
    second,
  );
}

function span(times: readonly number[]): number {
  return times.reduce((a, b) => Math.max(a, b)) - times.reduce((a, b) => Math.min(a, b));
}

/**
 * Comparable times for a survey's timestamps; NaN where one cannot be read. Days come first or
 * second, whichever reads more of them and then puts the answers closer together.
 */
export function readTimestamps(texts: readonly string[]): number[] {
  const [monthFirst, dayFirst] = [false, true].map((order) =>
    texts.map((text) => parse(text, order)),
  );
  const [a, b] = [monthFirst, dayFirst].map((times) => times.filter((time) => !Number.isNaN(time)));
  if (a.length !== b.length || a.length === 0) return a.length > b.length ? monthFirst : dayFirst;
  return span(a) <= span(b) ? monthFirst : dayFirst;
}
