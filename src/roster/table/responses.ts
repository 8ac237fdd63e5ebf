import type { Row } from '../file/grid.ts';
import type { Column, Student } from '../roster.ts';
import { groupBy } from '../tally.ts';
import { isBlank, plainWords, tidy } from '../text.ts';
import type { Verdict } from './non-students.ts';
import { readTimestamps } from './timestamps.ts';

function nameWords({ name, id, email }: Student): string[] {
  return name === id || name === email ? [] : plainWords(name).split(' ');
}

/** Two people may answer from one address or mistype an id, so the names must agree somewhere. */
function couldBeOne(one: Student, other: Student, by: 'email' | 'id'): boolean {
  const [words, others] = [nameWords(one), nameWords(other)];
  if (one.id !== null && one.id === other.id && by === 'email') return true;
  if (words.length === 0 || others.length === 0) return true;
  const shared = words.filter((word) => others.includes(word)).length;
  return shared >= (by === 'email' ? 1 : Math.min(words.length, others.length));
}

/**
 * A survey's rows that hold no answer, or that the same person later replaced. A name alone never
 * makes two rows one.
 */
export function findSpareResponses(
  rows: readonly Row[],
  { students, columns }: { students: readonly Student[]; columns: readonly Column[] },
  submitted: RegExp,
): Map<Row, Verdict> {
  const stamps = columns.find(({ header }) => submitted.test(header.toLowerCase()));
  const times = readTimestamps(stamps?.cells.map(tidy) ?? []);

  const questions = columns.filter(({ role }) => role !== 'bookkeeping');
  const unanswered = rows.filter((_, at) => questions.every(({ cells }) => isBlank(cells[at])));
  const verdicts = new Map<Row, Verdict>(
    unanswered.map((row) => [row, { reason: 'a response with no answers', doubt: false }]),
  );
  for (const by of ['email', 'id'] as const) {
    const open = [...rows.keys()].filter((at) => !verdicts.has(rows[at]));
    for (const group of groupBy(open, (at) => students[at][by]?.toLowerCase() ?? null).values()) {
      const latest = group.reduce((kept, at) => (times[at] < times[kept] ? kept : at));
      for (const at of group) {
        if (at === latest || !couldBeOne(students[at], students[latest], by)) continue;
        const reason = `an earlier submission by ${students[at].name}; the latest is row ${rows[latest].number}`;
        verdicts.set(rows[at], {
          reason,
          doubt: nameWords(students[at]).join() !== nameWords(students[latest]).join(),
        });
      }
    }
  }
  return verdicts;
}
