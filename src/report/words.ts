import { clipped } from '../classroom/wording.ts';
import type { Column } from '../roster/roster.ts';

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
