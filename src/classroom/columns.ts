import type { Column, Roster, Value } from '../roster/roster.ts';
import { createCache } from './cache.ts';

export function columnNamed(roster: Roster, header: string | null): Column | undefined {
  return roster.columns.find((column) => column.header === header);
}

/** A value as a list of answers, whatever its column's kind. A missing value has none. */
export function answersIn(value: Value): readonly string[] {
  if (value === null) return [];
  return typeof value === 'object' ? value : [String(value)];
}

const answerCache = createCache<readonly string[]>();
const naturally = new Intl.Collator('en', { numeric: true });

/** The distinct answers of a column of any kind. */
export function distinctAnswers(column: Column): readonly string[] {
  if (column.levels.length > 0) return column.levels;
  return answerCache(column, [], () => {
    const answers = [...new Set(column.values.flatMap(answersIn))];
    return answers.sort(column.kind === 'number' ? (a, b) => +a - +b : naturally.compare);
  });
}

const countCache = createCache<ReadonlyMap<string, number>>();

/** How many students give each answer, in the order of `distinctAnswers`. */
export function answerCounts(column: Column): ReadonlyMap<string, number> {
  return countCache(column, [], () => {
    const counts = new Map(distinctAnswers(column).map((answer) => [answer, 0]));
    for (const value of column.values) {
      for (const answer of answersIn(value)) counts.set(answer, (counts.get(answer) ?? 0) + 1);
    }
    return counts;
  });
}

/** A column's whole values as numbers from 0, in natural order. A missing value is -1. */
interface Coded {
  readonly codes: Int32Array;
  readonly labels: readonly string[];
}

const codeCache = createCache<Coded>();

export function coded(column: Column): Coded {
  return codeCache(column, [], () => {
    const texts = column.values.map((value) => answersIn(value).toSorted().join(', '));
    const labels = [...new Set(texts)].filter(Boolean).sort(naturally.compare);
    const codeOf = new Map(labels.map((label, code) => [label, code]));
    return { codes: Int32Array.from(texts, (text) => codeOf.get(text) ?? -1), labels };
  });
}

/** Whether a goal makes sense for a column. */
export function isMeasurable({ kind }: Column): boolean {
  return kind === 'number' || kind === 'ordered' || kind === 'category' || kind === 'multi';
}

/** A survey grid's column, "When are you free? [Monday]", as its question and its row. */
export function gridParts(header: string): { question: string; row: string } | null {
  const parts = /^(.*\S)\s*\[([^[\]]+)\]$/s.exec(header) ?? /^(.*\S) - (.+)$/s.exec(header);
  return parts && { question: parts[1], row: parts[2] };
}
