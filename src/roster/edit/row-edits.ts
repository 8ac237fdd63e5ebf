import { RosterError } from '../roster-error.ts';
import type { Roster, SkippedRow, StudentKey } from '../roster.ts';
import { claimKey, type Seat } from '../students.ts';
import { isBlank } from '../text.ts';
import { rebuild, withCells } from './rebuild.ts';

const LEFT_OUT = ' was left out';

/** A student's cells, in the order of the columns. */
export function cellsOf({ columns }: Roster, position: number): string[] {
  return columns.map(({ cells }) => cells[position]);
}

export function keysOf({ students }: Roster): Set<StudentKey> {
  return new Set(students.map(({ key }) => key));
}

function checkFilled(cells: readonly string[]): void {
  if (cells.every(isBlank))
    throw new RosterError('A student needs a name, or a value in some column.');
}

/** Replaces a student's cells. Columns that stay the same are not read again. */
export function editStudent(roster: Roster, key: StudentKey, cells: readonly string[]): Roster {
  const position = roster.students.findIndex((student) => student.key === key);
  if (position < 0) throw new RosterError('That student is no longer in the class.');
  checkFilled(cells);
  const columns = roster.columns.map((column, at) =>
    column.cells[position] === cells[at]
      ? column
      : withCells(roster, column, column.cells.with(position, cells[at])),
  );
  return columns.every((column, at) => column === roster.columns[at])
    ? roster
    : rebuild(roster, { columns });
}

interface NewRow {
  readonly row?: number;
  readonly cells: readonly string[];
}

/** Rows from the file take their old place, and others go last. */
export function insertRows(roster: Roster, rows: readonly NewRow[]): Roster {
  if (rows.length === 0) return roster;
  const taken = keysOf(roster);
  const count = roster.students.length;
  const seats: Seat[] = [
    ...roster.students,
    ...rows.map(({ row }) => ({ key: claimKey(row, taken), row })),
  ];
  const place = (at: number): number => seats[at].row ?? Number.MAX_SAFE_INTEGER;
  const order = [...seats.keys()].sort((a, b) => place(a) - place(b));
  const columns = roster.columns.map((column, at) =>
    withCells(
      roster,
      column,
      order.map((from) =>
        from < count ? column.cells[from] : (rows[from - count].cells[at] ?? ''),
      ),
    ),
  );
  return rebuild(roster, { columns, seats: order.map((from) => seats[from]) });
}

export function addStudent(roster: Roster, cells: readonly string[]): Roster {
  checkFilled(cells);
  return insertRows(roster, [{ cells }]);
}

/** Moves students to the skipped rows. */
export function leaveOut(roster: Roster, keys: readonly StudentKey[]): Roster {
  const leaving = new Set(keys);
  const stays = roster.students.map(({ key }) => !leaving.has(key));
  if (stays.every(Boolean)) return roster;
  const left = roster.students.flatMap(({ name, row }, at): SkippedRow[] =>
    stays[at]
      ? []
      : [
          {
            ...(row !== undefined && { row }),
            reason: name + LEFT_OUT,
            doubt: false,
            cells: cellsOf(roster, at),
          },
        ],
  );
  const skipped = [...roster.source.skipped, ...left].sort(
    (a, b) => (a.row ?? Number.MAX_SAFE_INTEGER) - (b.row ?? Number.MAX_SAFE_INTEGER),
  );
  return rebuild(roster, {
    columns: roster.columns.map((column) =>
      withCells(
        roster,
        column,
        column.cells.filter((_, at) => stays[at]),
      ),
    ),
    seats: roster.students.filter((_, at) => stays[at]),
    source: { skipped },
  });
}

/** Makes students of rows from `roster.source.skipped`. */
export function putBack(roster: Roster, rows: readonly SkippedRow[]): Roster {
  const returning = new Set(rows);
  const { source } = roster;
  const skipped = source.skipped.filter((row) => !returning.has(row));
  return insertRows(
    { ...roster, source: { ...source, skipped } },
    source.skipped.filter((row) => returning.has(row)),
  );
}

/** Makes `change` with the students who were left out put back, and then leaves them out again. */
export function withEveryone(roster: Roster, change: (everyone: Roster) => Roster): Roster {
  const leftOut = roster.source.skipped.filter(({ reason }) => reason.endsWith(LEFT_OUT));
  const everyone = putBack(roster, leftOut);
  const present = keysOf(roster);
  return leaveOut(
    change(everyone),
    everyone.students.map(({ key }) => key).filter((key) => !present.has(key)),
  );
}
