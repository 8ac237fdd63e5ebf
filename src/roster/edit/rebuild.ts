import { withNotices } from '../account.ts';
import { guessKind } from '../columns/guess-kind.ts';
import { profileOf } from '../columns/profile.ts';
import { readValues } from '../columns/read-values.ts';
import type { ColumnPlan } from '../columns/reading.ts';
import { checkShape, checkStudents } from '../limits.ts';
import { RosterError } from '../roster-error.ts';
import type { Column, Roster, RosterSource } from '../roster.ts';
import { nameStudents, type Seat } from '../students.ts';

export function readAgain({ source, separator }: Roster, plan: ColumnPlan): Column {
  return readValues(plan, { decimalMark: source.decimalMark, separator });
}

/** The column with other cells. It keeps its kind, unless it was empty and so never had one. */
export function withCells(roster: Roster, column: Column, cells: readonly string[]): Column {
  const wasEmpty =
    column.role === null &&
    !column.choices?.kind &&
    column.kind === 'other' &&
    column.values.every((value) => value === null);
  return readAgain(roster, {
    ...column,
    cells,
    ...(wasEmpty && guessKind(column.header, profileOf(cells))),
  });
}

interface Changes {
  readonly columns: readonly Column[];
  readonly seats?: readonly Seat[];
  readonly source?: Partial<RosterSource>;
}

/** The last step of every edit: names the students and writes the notices afresh. */
export function rebuild(
  roster: Roster,
  { columns, seats = roster.students, source }: Changes,
): Roster {
  if (seats.length === 0) throw new RosterError('A class needs at least one student.');
  checkStudents(seats.length);
  checkShape(seats.length, columns.length);
  return withNotices({
    ...roster,
    columns,
    students: nameStudents(seats, columns),
    source: { ...roster.source, ...source },
  });
}
