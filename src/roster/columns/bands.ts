import { parseNumber } from './numbers.ts';
import { TIME_UNIT, timeUnitIn } from './units.ts';

const DIGITS = '\\d+(?:[.,]\\d+){0,3}';
const NUMBERS = new RegExp(`(${DIGITS})( ?k\\b)?`, 'gi');
const RANGE = new RegExp(
  `^\\D{0,8}?${DIGITS}(?: ?(?:${TIME_UNIT})|\\D{0,2}?) ?(?:-|–|—|to|a|à|bis) ?[$€£]?${DIGITS}\\D{0,20}$`,
  'i',
);
const BELOW =
  /^(?:[<≤]|under|below|less than|fewer than|up to|menos de|moins de|unter|weniger als|até)|or (?:less|fewer|under|younger|below)/i;
const ABOVE =
  /^(?:[>≥]|over|above|more than|más de|mais de|plus de|über|mehr als)|\dk? ?(?:\+|<=?)|(?:or|and) (?:more|over|older|above)/i;
/** "1-3pm" is a time of day, and follows "9-11am". */
const CLOCK = /\d ?[ap]\.?m\b/i;
const AMOUNT = new RegExp(`^${DIGITS}(?: \\p{L}+)?$`, 'u');

function isBand(level: string): boolean {
  const hasLimit = RANGE.test(level) || BELOW.test(level) || ABOVE.test(level);
  return /\d/.test(level) && hasLimit && !CLOCK.test(level);
}

/** The first number of a band. In "10-20k" both are thousands, but not in "500-2k". */
function startOf(level: string): number {
  const [from, to] = Array.from(level.matchAll(NUMBERS), ([whole, digits]) => ({
    value: parseNumber(digits) ?? 0,
    inThousands: whole !== digits,
  }));
  const sharesUnit = RANGE.test(level) && to.inThousands && from.value < to.value;
  return from.inThousands || sharesUnit ? 1000 * from.value : from.value;
}

/** How to place a level among bands or lengths of time; null if `levels` are neither. */
export function bandRank(levels: readonly string[]): ((level: string) => number | null) | null {
  const mixesUnits = new Set(levels.flatMap((level) => timeUnitIn(level) ?? [])).size > 1;
  if (!mixesUnits && !levels.some(isBand)) return null;
  return (level) => {
    if (/^(?:none|never)$/i.test(level)) return -1;
    if (!isBand(level) && (!AMOUNT.test(level) || CLOCK.test(level))) return null;
    const unit = mixesUnits ? timeUnitIn(level) : 1;
    if (unit === null && startOf(level) > 0) return null;
    const start = startOf(level) * (unit ?? 1);
    return start + (BELOW.test(level) ? -0.01 : 0) + (ABOVE.test(level) ? 0.01 : 0);
  };
}
