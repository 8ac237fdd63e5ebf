import { columnCalled } from '../column-called.ts';
import { matchStudents } from '../match-students.ts';
import type { Column, Roster } from '../roster.ts';
import { withChoices } from './column-edits.ts';
import { cellsFrom, seatsFrom } from './origins.ts';
import { rebuild, withCells } from './rebuild.ts';
import { withEveryone } from './row-edits.ts';

/** `column` read as the teacher had `old` read, and with its spellings, which rules refer to. */
export function readLike(roster: Roster, column: Column, old: Column | undefined): Column {
  if (!old || (!old.choices && (old.kind !== column.kind || old.levels.length === 0)))
    return column;
  const settled = { ...column, levels: old.levels };
  return old.choices
    ? withChoices(roster, settled, old.choices)
    : withCells(roster, settled, column.cells);
}

function carryInto(next: Roster, old: Roster, extra: readonly Column[]): Roster {
  const lefts = new Map(matchStudents(old, next).matches.map(({ left, right }) => [right, left]));
  const origins = next.students.map((_, at) => lefts.get(at));
  const wanted = new Set(extra.map(({ header }) => header));
  const isOutdated = ({ kind, role }: Column): boolean =>
    kind === 'name'
      ? next.columns.some((column) => column.kind === 'name')
      : role === 'bookkeeping' || (kind === 'id' && role === null);
  const hasGrade = next.columns.some(({ role }) => role === 'grade');
  const carried = old.columns
    .filter(
      (column) =>
        wanted.has(column.header) && !columnCalled(next, column.header) && !isOutdated(column),
    )
    .map((column) => {
      const role = hasGrade && column.role === 'grade' ? null : column.role;
      return withCells(
        next,
        { ...column, role, joinedFrom: column.joinedFrom ?? old.fileName },
        cellsFrom(column, origins),
      );
    });
  const columns = next.columns.map((column) => {
    const before = columnCalled(old, column.header);
    return readLike(next, { ...column, header: before?.header ?? column.header }, before);
  });
  const skipped = next.source.skipped.map((row) => ({
    ...row,
    cells: row.cells.slice(0, columns.length),
  }));
  return rebuild(next, {
    seats: seatsFrom(old, next, origins),
    columns: [...columns, ...carried],
    source: { skipped },
  });
}

/**
 * `next` with what the teacher did to `old`. The same students keep their keys and their values
 * in the `extra` columns, those who were left out stay out, and columns are read as before.
 */
export function carryOver(
  old: Roster,
  next: Roster,
  extra: readonly Column[] = old.columns,
): Roster {
  return withEveryone(old, (everyone) => carryInto(next, everyone, extra));
}
