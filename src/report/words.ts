import { createCache } from '../classroom/cache.ts';
import { columnNamed, gridParts } from '../classroom/columns.ts';
import { listed } from '../classroom/wording.ts';
import type { Column, Roster } from '../roster/roster.ts';
import { tally } from '../roster/tally.ts';

const LONGEST_NAME = 26;
const formats: Intl.NumberFormat[] = [];

/** "0.25", "7.4", "1,250". Each step of `finer` adds a decimal. */
export function numberText(value: number, finer = 0): string {
  const size = Math.abs(value);
  if (size < 1e-10) return '0';
  const usual = size >= 100 ? 0 : size >= 1 ? 1 : 1 - Math.floor(Math.log10(size));
  const maximumFractionDigits = Math.max(0, usual + finer);
  formats[maximumFractionDigits] ??= new Intl.NumberFormat('en-GB', { maximumFractionDigits });
  return formats[maximumFractionDigits].format(value);
}

/** A share as "45%". It reads 0% or 100% only when it is. */
export function percentText(share: number, finer = 0): string {
  const percent = 100 * share;
  if (percent > 99 && percent < 100) return `${(Math.floor(percent * 10) / 10).toFixed(1)}%`;
  return `${numberText(percent, percent < 1 ? finer : finer - 1)}%`;
}

/** A difference in a column: plain for numbers, and in levels for ordered answers. */
export function differenceText(column: Column, difference: number, finer = 0): string {
  const text = numberText(difference, finer);
  return column.kind === 'ordered' ? `${text} ${text === '1' ? 'level' : 'levels'}` : text;
}

/** A value or an average in a column: "78.2", "B" or "about B". */
export function levelText(column: Column, value: number): string {
  // A second decimal tells grade point averages apart.
  if (column.kind !== 'ordered') return numberText(value, Math.abs(value) < 10 ? 1 : 0);
  // A numbered answer, such as "2. I have some experience", goes by its number.
  const [below, above] = [Math.floor(value), Math.ceil(value)].map((at) =>
    Number(/^\d+(?=[.):] )/.exec(column.levels[at])?.[0]),
  );
  if (!Number.isNaN(below + above)) return numberText(below + (above - below) * (value % 1));
  const level = clipped(column.levels[Math.round(value)]);
  return Number.isInteger(value) ? level : `about ${level}`;
}

/** "62 to 91", or "all 70", for rising values. */
export function rangeWords(column: Column, rising: Float64Array): string {
  if (rising.length === 0) return 'no values';
  const [low, high] = [rising[0], rising[rising.length - 1]];
  if (low < high) return `${levelText(column, low)} to ${levelText(column, high)}`;
  return `${rising.length > 1 ? 'all' : 'only'} ${levelText(column, low)}`;
}

export function clipped(text: string, most = 20): string {
  const letters = Array.from(text);
  return letters.length > most
    ? `${letters
        .slice(0, most - 1)
        .join('')
        .trimEnd()}…`
    : text;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function shorten({ header, role }: Pick<Column, 'header' | 'role'>): string {
  if (header.length <= LONGEST_NAME) return header.replace(/(?<=\S)\s*[?:]$/, '');
  if (role === 'gender' || role === 'ethnicity' || role === 'section') return capitalised(role);
  // A gradebook ends its headers in points and ids, and a survey in its scale.
  const graded = header.replace(/\s*(\([^()]+\)|\[Total Pts.*|<.*>)$/, '');
  if (graded && graded !== header) return shorten({ header: graded, role });
  const row = gridParts(header)?.row;
  if (row) return clipped(row, LONGEST_NAME);
  if (!header.endsWith('?')) return clipped(header, LONGEST_NAME);
  // A question's subject comes last.
  const subject = header.slice(0, -1).replace(/^.*\b(your|with|about|for|in|of) /i, '');
  return capitalised(clipped(subject, LONGEST_NAME));
}

const nameCache = createCache<ReadonlyMap<Column, string>>();

/** A column's name for a short sentence: "Academic major" for "What is your academic major?". */
export function shortName({ columns }: Roster, column: Column): string {
  const names = nameCache(columns, [], () => {
    const short = columns.map(shorten);
    const uses = tally(short);
    return new Map(
      columns.map((own, at) => [own, uses.get(short[at]) === 1 ? short[at] : own.header]),
    );
  });
  return names.get(column) ?? column.header;
}

/** What a rule about values asks for: "Major: Physics or Chemistry". */
export function valuesText(
  roster: Roster,
  rule: { column: string; values: readonly string[] },
): string {
  const column = columnNamed(roster, rule.column);
  return `${column ? shortName(roster, column) : rule.column}: ${listed(rule.values, 'or', 4)}`;
}
