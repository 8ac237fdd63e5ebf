import { best, total, type Tally } from '../tally.ts';
import { plainWords } from '../text.ts';
import { bandRank } from './bands.ts';
import { OFF_SCALE, WORD_SCALES } from './scales.ts';

/** A level's place on one kind of scale, or null when it is not on it. */
type Rank = (level: string) => number | null;

const MOST_LEVELS = 30;
const LETTER_GRADE = /^([A-FU])\s?([+\-−–*]?)$/i;

const letterGrade: Rank = (level) => {
  const match = LETTER_GRADE.exec(level);
  if (!match) return null;
  const shade = match[2] === '' ? 0 : ({ '*': 2, '+': 1 }[match[2]] ?? -1);
  return 'UFEDCBA'.indexOf(match[1].toUpperCase()) * 4 + shade;
};

/** German marks, where 2+ lies between 1 and 2. */
const shadedNumber: Rank = (level) => {
  const match = /^([1-6])([+-]?)$/.exec(level);
  return match ? Number(match[1]) * 3 + '+ -'.indexOf(match[2] || ' ') : null;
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

/** Australian grades, where D is a distinction and so above C. */
const australianGrade: Rank = (level) => {
  const step = [
    /^(?:F|FL|N|NN)$/i,
    /^(?:P|PS|PA)$/i,
    /^CR?$/i,
    /^(?:D|DN|DI)$/i,
    /^HD$/i,
  ].findIndex((grade) => grade.test(level));
  return step < 0 ? null : step;
};

const wordRanks = WORD_SCALES.map((steps): Rank => (level) => {
  const words = plainWords(level.replace(/ ?(?:\(|:(?!\d)).*| [-–] .*/, ''));
  const step = steps.findIndex((pattern) => pattern.test(words));
  return step < 0 ? null : step;
});

/** A, B and C alone may as well be labs. */
function areLetterGrades(levels: readonly string[], headedAsGrade: boolean): boolean {
  const letters = levels.map((level) => level.toUpperCase());
  const skipsE = letters.includes('F') && !letters.includes('E') && letters.length > 2;
  return headedAsGrade || skipsE || levels.some((level) => LETTER_GRADE.exec(level)?.[2]);
}

interface Leeway {
  /** Plain letters are then marks. */
  readonly isGrade: boolean;
  /** Whether a few one-off answers, such as typing slips, may be off the scale. */
  readonly allowsSlips: boolean;
}

/**
 * The levels from low to high, if they are on a known scale. Answers such as "Don't know" are
 * left out.
 */
export function findOrder(counts: Tally, { isGrade, allowsSlips }: Leeway): string[] | null {
  if (counts.size > MOST_LEVELS) return null;
  const levels = [...counts.keys()].filter((level) => !OFF_SCALE.test(plainWords(level)));
  const graded = levels.filter((level) => !/^(?:I|W|P|NP|INC)$/.test(level));
  const attempts: [Rank, readonly string[]][] = wordRanks.map((rank) => [rank, levels]);
  if (levels.some((level) => /^HD$/i.test(level))) attempts.unshift([australianGrade, levels]);
  else if (areLetterGrades(graded, isGrade)) attempts.unshift([letterGrade, graded]);
  if (levels.some((level) => /^[1-5]-$|^[1-3]\+$/.test(level)) && isGrade)
    attempts.push([shadedNumber, levels]);
  const band = bandRank(levels);
  if (band) attempts.push([band, levels]);
  if (
    levels.some(
      (level) => /\d/.test(level) && /\p{L}/u.test(level) && numberedAnswer(level) !== null,
    )
  )
    attempts.push([numberedAnswer, levels]);

  const mostSlips = allowsSlips ? Math.floor(total(counts) / 8) : 0;
  const fits = attempts.flatMap(([rank, candidates]) => {
    const places = new Map(
      candidates.map((level) => [level, level.length > 300 ? null : rank(level)]),
    );
    const slips = candidates.filter((level) => places.get(level) === null);
    const ranked = candidates.filter((level) => places.get(level) !== null);
    const steps = new Set(ranked.map((level) => places.get(level))).size;
    const holds =
      slips.length === 0
        ? steps > 1
        : steps > 2 &&
          slips.length <= Math.min(2, mostSlips) &&
          slips.every((level) => counts.get(level) === 1);
    return holds ? [ranked.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0))] : [];
  });
  return best(fits, (order) => order.length) ?? null;
}
