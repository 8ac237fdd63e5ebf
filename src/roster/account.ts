import { isNumber } from './columns/numbers.ts';
import { meansMissing } from './columns/profile.ts';
import type { Note, Roster, SkippedRow, Student } from './roster.ts';
import { extremeNamed, isSummaryLabel } from './table/summary-words.ts';
import { groupBy } from './tally.ts';
import { counted, doubt, fact, listed, quoted, shortened, tidy } from './text.ts';

type Facts = Omit<Roster, 'notices'>;

function repeated(students: readonly Student[], field: 'name' | 'id' | 'email'): string[] {
  const groups = groupBy(students, (student) => student[field]?.toLowerCase() ?? null);
  return [...groups.values()]
    .filter((group) => group.length > 1)
    .map(([student]) => student[field] ?? '');
}

/** Whether a student is only a word such as "Mean" and some numbers. Amid the list, Max is Max. */
function mayBeSummary({ students, columns }: Facts, index: number): boolean {
  const { name, id, email, row } = students[index];
  if (row === undefined || id !== null || email !== null || !isSummaryLabel(name)) return false;
  if (index > 0 && index < students.length - 1 && extremeNamed(name)) return false;
  const answers = columns
    .filter(({ kind }) => kind !== 'name')
    .map(({ cells }) => tidy(cells[index]))
    .filter((text) => !meansMissing(text));
  return answers.length > 0 && answers.every(isNumber);
}

/** What is odd about the students as they now stand. */
function studentNotes(roster: Facts): Note[] {
  const { students, columns, separator } = roster;
  const notes: Note[] = [];
  const names = columns.filter(({ kind }) => kind === 'name');
  for (const field of names.length > 0
    ? (['name', 'id', 'email'] as const)
    : (['id', 'email'] as const)) {
    const values = repeated(students, field);
    if (values.length === 0) continue;
    const text = `More than one student has the ${field} ${listed(values.map(quoted), 3)}; every row is kept`;
    notes.push(field === 'name' ? fact(text) : doubt(text));
  }
  if (names.length === 0)
    return [...notes, fact('No column holds names, so students go by their id, email or number')];
  const where = (test: (index: number) => boolean): string[] =>
    students.filter((_, index) => test(index)).map(({ name }) => quoted(name));
  const nameless = where((index) => names.every(({ values }) => values[index] === null));
  if (nameless.length > 0)
    notes.push(
      doubt(
        `${counted(nameless.length, 'student has', 'students have')} no name: ${listed(nameless, 3)}`,
      ),
    );
  const damaged = where((index) => /[?\uFFFD]/.test(students[index].name));
  if (damaged.length > 0) {
    notes.push(
      doubt(
        `Letters are missing from ${listed(damaged, 3)}. Saving the original as “CSV UTF-8” keeps them`,
      ),
    );
  }
  const runOn = where((index) =>
    names.some(({ cells }) => cells[index].includes('\n') && cells[index].includes(separator)),
  );
  if (runOn.length > 0)
    notes.push(
      doubt(`A stray quotation mark may have joined several rows into ${listed(runOn, 3)}`),
    );
  const summaries = where((index) => mayBeSummary(roster, index));
  if (summaries.length > 0)
    notes.push(
      doubt(
        `Read as ${summaries.length === 1 ? 'a student' : 'students'}, but perhaps a summary of the others: ${listed(summaries, 3)}`,
      ),
    );
  return notes;
}

function describeSkipped({ row, reason }: SkippedRow): string {
  return row === undefined ? `Skipped: ${reason}` : `Skipped row ${row}: ${reason}`;
}

/** Every guess and every skipped row. */
export function accountOf(roster: Facts): Note[] {
  const { source, columns } = roster;
  const setAside = columns
    .filter(({ role }) => role === 'bookkeeping')
    .map(({ header }) => quoted(header));
  return [
    ...source.notes,
    ...source.skipped.map((skipped) => ({ text: describeSkipped(skipped), doubt: skipped.doubt })),
    ...(setAside.length > 0 ? [fact(`Set aside as bookkeeping: ${listed(setAside)}`)] : []),
    ...studentNotes(roster),
    ...columns.flatMap(({ header, notes = [] }) =>
      notes.map((note) => ({ ...note, text: `${shortened(header, 80)}: ${note.text}` })),
    ),
    ...source.joins.flatMap(({ notes }) => notes),
  ];
}

export function withNotices(roster: Facts): Roster {
  return { ...roster, notices: accountOf(roster).map(({ text }) => text) };
}
