import { RosterError } from './roster-error.ts';

export const MAX_BYTES = 50 * 1024 * 1024;
const MAX_STUDENTS = 50_000;
export const MAX_COLUMNS = 1_000;
/** Rows that hold anything. The margin is for titles, totals and repeated submissions. */
const MAX_ROWS = MAX_STUDENTS + 10_000;
/** A full file within `MAX_BYTES` stays under this; a sparse one could otherwise fill the memory. */
const MAX_CELLS = 30_000_000;

const TOO_MANY_STUDENTS =
  'There are more than 50,000 students, which is the most that Motley reads. Split the file by course or section.';

export function checkBytes(bytes: number, what = 'The file'): void {
  if (bytes <= MAX_BYTES) return;
  throw new RosterError(
    `${what} is larger than 50 MB, which is the most that Motley reads. Save only the sheet and the columns that you need.`,
  );
}

export function checkStudents(count: number): void {
  if (count > MAX_STUDENTS) throw new RosterError(TOO_MANY_STUDENTS);
}

export function checkShape(rows: number, columns: number): void {
  if (rows > MAX_ROWS) throw new RosterError(TOO_MANY_STUDENTS);
  if (columns > MAX_COLUMNS) {
    throw new RosterError(
      'There are more than 1,000 columns, which is the most that Motley reads. Delete those that you do not need.',
    );
  }
  if (rows * columns > MAX_CELLS) {
    throw new RosterError(
      'There are more than 30 million cells. Delete the columns that you do not need.',
    );
  }
}

/** Counts empty lines too. A spreadsheet has about a million rows. */
export function checkLines(count: number): void {
  if (count > 2_200_000)
    throw new RosterError('The file has more than two million lines, so it is not a roster.');
}
