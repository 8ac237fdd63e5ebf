import type { SizeRange } from '../classroom.ts';
import { SetupError } from '../setup-error.ts';

/** "4" or "3-6". */
export function parseRange(text: string): SizeRange {
  const parts = /^\s*(\d{1,9})\s*(?:[-–]\s*(\d{1,9})\s*)?$/.exec(text);
  if (parts) return { min: Number(parts[1]), max: Number(parts.at(2) ?? parts[1]) };
  throw new SetupError(`“${text.trim()}” is not a size, such as 4, or a range, such as 3-6.`);
}

/** "4, 4, 3-6". */
export function parseRanges(text: string): SizeRange[] {
  const items = text.replace(/\s*([-–])\s*/g, '$1').match(/[^\s,;]+/g);
  if (!items) throw new SetupError('List a size or a range for each team, such as 4, 4, 3-6.');
  return items.map(parseRange);
}
