import { matchStudents } from '../match-students.ts';
import type { Column, Roster } from '../roster.ts';
import { claimKey } from '../students.ts';
import { cellsFrom } from './cells-from.ts';
import { withChoices } from './column-edits.ts';
import { rebuild, withCells } from './rebuild.ts';
import { keysOf, leaveOut, putBack, wasLeftOut } from './row-edits.ts';

function sameHeader(header: string, { columns }: Roster): Column | undefined {
  return columns.find((column) => column.header.toLowerCase() === header.toLowerCase());
}

/** `column` read as the teacher had `old` read, and with its spellings, which rules refer to. */
export function readLike(roster: Roster, column: Column, old: Column | undefined): Column {
  if (!old || (!old.choices && (old.kind !== column.kind || old.levels.length === 0)))
    return column;
  const settled = { ...column, levels: old.levels };
  return old.choices
    ? withChoices(roster, settled, old.choices)
    : withCells(roster, settled, column.cells);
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
  const everyone = putBack(old, old.source.skipped.filter(wasLeftOut));
  const origins = new Map(
    matchStudents(everyone, next).matches.map(({ left, right }) => [right, left]),
  );
  const taken = keysOf(everyone);
  const seats = next.students.map(({ row }, at) => {
    const origin = origins.get(at);
    return {
      key: origin === undefined ? claimKey(row, taken) : everyone.students[origin].key,
      row,
    };
  });
  const wanted = new Set(extra.map(({ header }) => header));
  const isOutdated = ({ kind, role }: Column): boolean =>
    kind === 'name'
      ? next.columns.some((column) => column.kind === 'name')
      : role === 'bookkeeping' || (kind === 'id' && role === null);
  const hasGrade = next.columns.some(({ role }) => role === 'grade');
  const carried = everyone.columns
    .filter(
      (column) =>
        wanted.has(column.header) && !sameHeader(column.header, next) && !isOutdated(column),
    )
    .map((column) => {
      const role = hasGrade && column.role === 'grade' ? null : column.role;
      const cells = cellsFrom(
        column,
        seats.map((_, at) => origins.get(at)),
      );
      return withCells(
        next,
        { ...column, role, joinedFrom: column.joinedFrom ?? old.fileName },
        cells,
      );
    });
  const columns = next.columns.map((column) => {
    const before = sameHeader(column.header, old);
    return readLike(next, { ...column, header: before?.header ?? column.header }, before);
  });
  const skipped = next.source.skipped.map((row) => ({
    ...row,
    cells: row.cells.slice(0, columns.length),
  }));
  const carriedOver = rebuild(next, {
    seats,
    columns: [...columns, ...carried],
    source: { skipped },
  });
  const present = keysOf(old);
  return leaveOut(
    carriedOver,
    everyone.students.map(({ key }) => key).filter((key) => !present.has(key)),
  );
}
