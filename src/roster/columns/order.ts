import { plainWords } from '../text.ts';
import { parseNumber } from './numbers.ts';
import { OFF_SCALE, WORD_SCALES } from './scales.ts';

/** A level's place on one kind of scale, or null when it is not on it. */
type Rank = (level: string) => number | null;

const MOST_LEVELS = 30;
const LETTER_GRADE = /^([A-FU])\s?([+\-−–*]?)$/i;
const NUMBER = /\d+(?:[.,]\d+)?/;
const RANGE =
  /^\D{0,8}?\d+(?:[.,]\d+)?\D{0,2}? ?(?:-|–|—|to|a|à|bis) ?[$€£]?\d+(?:[.,]\d+)?\D{0,20}$/i;
const BELOW =
  /^(?:[<≤]|under|below|less than|fewer than|up to|menos de|moins de|unter|até)|or (?:less|fewer|under|younger|below)/i;
const ABOVE =
  /^(?:[>≥]|over|above|more than|más de|mais de|plus de|über)|\d ?(?:\+|<=?)|(?:or|and) (?:more|over|older|above)/i;

const letterGrade: Rank = (level) => {
  const match = LETTER_GRADE.exec(level);
  if (!match) return null;
  const shade = match[2] === '' ? 0 : ({ '*': 2, '+': 1 }[match[2]] ?? -1);
  return 'UFEDCBA'.indexOf(match[1].toUpperCase()) * 4 + shade;
};

/** "3. Often", "3 - Often", "Often (3)", "3rd year" or "Level 3". */
const numberedAnswer: Rank = (level) => {
  const match =
    /^\(?(\d{1,2})(?: ?[.):=–-] ?\p{L}| \(\p{L}|(?:st|nd|rd|th)\b|$)/u.exec(level) ??
    /^\D+\((\d{1,2})\)$/.exec(level) ??
    /^(?:year|level|grade|stage|tier|band|semester|nivel|nível|niveau|stufe|año|ano) ?(\d{1,2})$/i.exec(
      level,
    );
  return match ? Number(match[1]) : null;
};

function isBand(level: string): boolean {
  return NUMBER.test(level) && (RANGE.test(level) || BELOW.test(level) || ABOVE.test(level));
}

const band: Rank = (level) => {
  if (/^(?:none|never)$/i.test(level)) return -1;
  if (!isBand(level) && !/^\d+(?: \p{L}+)?$/u.test(level)) return null;
  const from = parseNumber(NUMBER.exec(level)?.[0] ?? '') ?? 0;
  return from + (BELOW.test(level) ? -0.01 : 0) + (ABOVE.test(level) ? 0.01 : 0);
};

const wordRanks = WORD_SCALES.map((steps): Rank => (level) => {
  const words = plainWords(level.replace(/ ?[(:].*| [-–] .*/, ''));
  const step = steps.findIndex((pattern) => pattern.test(words));
  return step < 0 ? null : step;
});

/** A, B and C alone may as well be labs. */
function areLetterGrades(levels: readonly string[], headedAsGrade: boolean): boolean {
  const letters = levels.map((level) => level.toUpperCase());
  const skipsE = letters.includes('F') && !letters.includes('E') && letters.length > 2;
  return headedAsGrade || skipsE || levels.some((level) => LETTER_GRADE.exec(level)?.[2]);
}

/**
 * The levels from low to high, if they are on a known scale. Answers such as "Don't know" are
 * left out.
 */
export function findOrder(allLevels: readonly string[], headedAsGrade: boolean): string[] | null {
  if (allLevels.length > MOST_LEVELS) return null;
  const levels = allLevels.filter((level) => !OFF_SCALE.test(plainWords(level)));
  const graded = levels.filter((level) => !/^(?:I|W|P|NP|INC)$/.test(level));
  const attempts: [Rank, readonly string[]][] = wordRanks.map((rank) => [rank, levels]);
  if (areLetterGrades(graded, headedAsGrade)) attempts.unshift([letterGrade, graded]);
  if (levels.some(isBand)) attempts.push([band, levels]);
  if (levels.some((level) => /\p{L}/u.test(level))) attempts.push([numberedAnswer, levels]);

  for (const [rank, candidates] of attempts) {
    const ranked = candidates.flatMap((level) => {
      const place = level.length > 300 ? null : rank(level);
      return place === null ? [] : [{ level, place }];
    });
    if (ranked.length === candidates.length && new Set(ranked.map(({ place }) => place)).size > 1) {
      return ranked.sort((a, b) => a.place - b.place).map(({ level }) => level);
    }
  }
  return null;
}
