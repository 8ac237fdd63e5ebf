import { createCache, type Cache } from '../classroom/cache.ts';
import { answersIn, distinctAnswers } from '../classroom/columns.ts';
import { meanAndVariance, numbersOf } from '../classroom/goals/features.ts';
import type { Column } from '../roster/roster.ts';
import { mostOf } from './numbers.ts';
import type { Members, Pool } from './seating.ts';

/** Beyond this a number's square overflows, so it is left out like a blank. */
const LARGEST = 1e100;

const numberCache = createCache<Float64Array>();
const answerCache = createCache<Answers>();

/** Each student's number, or the position of their ordered answer. A blank is NaN. */
export function numbersIn(column: Column): Float64Array {
  return numberCache(column, [], () => {
    const numbers = numbersOf(column, new Uint8Array(column.values.length).fill(1));
    return numbers.map((value) => (Math.abs(value) < LARGEST ? value : NaN));
  });
}

const scaleCache = createCache<{ deviation: number; tolerance: number }>();

/** A column's standard deviation, and how far rounding can move a figure worked out from it. */
export function scaleOf(column: Column): { deviation: number; tolerance: number } {
  return scaleCache(column, [], () => {
    const numbers = numbersIn(column);
    const deviation = Math.sqrt(meanAndVariance(numbers).variance) || 1;
    return { deviation, tolerance: 1e-13 * mostOf(numbers, (value) => Math.abs(value) || 0) };
  });
}

/** The numbers that these students have, in rising order. */
export function risingNumbers(column: Column, students: Members): Float64Array {
  const numbers = numbersIn(column);
  const known = new Float64Array(students.length);
  let count = 0;
  for (const at of students) if (!Number.isNaN(numbers[at])) known[count++] = numbers[at];
  return known.subarray(0, count).sort();
}

/** NaN when none of the students has a number. */
export function averageOf(numbers: Float64Array, students: Members): number {
  let sum = 0;
  let known = 0;
  for (const student of students) {
    if (Number.isNaN(numbers[student])) continue;
    sum += numbers[student];
    known++;
  }
  return sum / known;
}

interface Answers {
  readonly labels: readonly string[];
  /** Each student's answers, as positions in `labels`. A blank has none. */
  readonly given: readonly (readonly number[])[];
}

export function answersOf(column: Column): Answers {
  return answerCache(column, [], () => {
    const labels = distinctAnswers(column);
    // Students who give one answer share one list, which keeps a large class small in memory.
    const lists = new Map(labels.map((label, code) => [label, [code]]));
    const given = column.values.map((value) =>
      typeof value === 'string'
        ? (lists.get(value) ?? [])
        : [...new Set(answersIn(value))].flatMap((answer) => lists.get(answer) ?? []),
    );
    return { labels, given };
  });
}

export interface AnswerCount {
  readonly code: number;
  readonly label: string;
  readonly count: number;
}

/** The answers that these students give, commonest first. */
export function countAnswers(column: Column, students: Members): AnswerCount[] {
  const { labels, given } = answersOf(column);
  const counts = new Map<number, number>();
  for (const student of students) {
    for (const code of given[student]) counts.set(code, (counts.get(code) ?? 0) + 1);
  }
  return Array.from(counts, ([code, count]) => ({ code, label: labels[code], count })).sort(
    (a, b) => b.count - a.count || a.code - b.code,
  );
}

/** Remembers a summary of each pool's students, which outlasts moves between its teams. */
function perPool<T>(
  summarise: (column: Column, students: Members) => T,
): (column: Column, pool: Pool) => T {
  const cache = createCache<Cache<T>>();
  return (column, { students }) =>
    cache(column, [], createCache<T>)(students, [], () => summarise(column, students));
}

export const poolNumbers = perPool(risingNumbers);
export const poolAnswers = perPool(countAnswers);
