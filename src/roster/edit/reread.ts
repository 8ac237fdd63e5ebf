import { unpack } from '../file/pack.ts';
import { readRoster } from '../read-roster.ts';
import type { Column, ReadingOptions, Roster } from '../roster.ts';
import { claimHeader } from '../table/column-names.ts';
import { carryOver, readLike } from './carry-over.ts';
import { cellsFrom, seatsFrom } from './origins.ts';
import { rebuild, withCells } from './rebuild.ts';
import { insertRows, putBack, withEveryone } from './row-edits.ts';

function positionsByRow({ students }: Roster): Map<number | undefined, number> {
  return new Map(
    students.flatMap(({ row }, at) => (row === undefined ? [] : [[row, at] as const])),
  );
}

/** `roster` with every row in `rows` among its students. */
function including(roster: Roster, rows: ReadonlyMap<number | undefined, number>): Roster {
  return putBack(
    roster,
    roster.source.skipped.filter(({ row }) => rows.has(row)),
  );
}

/**
 * Repeats the teacher's edits on `fresh`. They are whatever sets `edited` apart from `pristine`,
 * the untouched file read the old way, so no list of them has to be stored.
 */
function replay(edited: Roster, pristine: Roster, fresh: Roster): Roster {
  const [editedAt, wasStudent] = [positionsByRow(edited), positionsByRow(pristine)];
  const original = including(pristine, editedAt);
  const originalAt = positionsByRow(original);
  const added = [...edited.students.keys()].filter((at) => edited.students[at].row === undefined);
  const restored = including(fresh, new Map([...editedAt].filter(([row]) => !wasStudent.has(row))));
  const next = insertRows(
    restored,
    added.map(() => ({ cells: [] })),
  );
  const origins = next.students.map(({ row }, at) =>
    row === undefined ? added[at - restored.students.length] : editedAt.get(row),
  );

  const own = edited.columns.slice(0, pristine.columns.length);
  const columns = next.columns.map((column, position) => {
    const source =
      own.length === next.columns.length
        ? position
        : own.findIndex(({ header }) => header === column.header);
    if (source < 0) return column;
    const cells = column.cells.map((cell, at) => {
      const mine = own[source].cells[origins[at] ?? -1] as string | undefined;
      const untouched = original.columns[source].cells[originalAt.get(next.students[at].row) ?? -1];
      return mine === undefined || mine === untouched ? cell : mine;
    });
    const changed = cells.some((cell, at) => cell !== column.cells[at]);
    return readLike(
      next,
      changed ? withCells(next, column, cells) : column,
      own[source].choices && own[source],
    );
  });
  const headers = new Set(columns.map(({ header }) => header.toLowerCase()));
  const joined = edited.columns
    .slice(own.length)
    .map((column): Column =>
      withCells(
        next,
        { ...column, header: claimHeader(column.header, headers) },
        cellsFrom(column, origins),
      ),
    );

  return rebuild(next, {
    seats: seatsFrom(edited, next, origins),
    columns: [...columns, ...joined],
    source: { joins: edited.source.joins },
  });
}

/** Reads the same file with other options, and keeps the students' keys and the teacher's edits. */
export async function reread(roster: Roster, options: ReadingOptions): Promise<Roster> {
  const { packed, chosen, used } = roster.source;
  const bytes = unpack(packed);
  const fresh = await readRoster(bytes, roster.fileName, options);
  // On another sheet, the same row is someone else.
  if (fresh.source.used.sheet !== used.sheet) {
    return carryOver(
      roster,
      fresh,
      roster.columns.filter(({ joinedFrom }) => joinedFrom !== undefined),
    );
  }
  const pristine = await readRoster(bytes, roster.fileName, {
    ...chosen,
    headerRow: used.headerRow,
  });
  return withEveryone(roster, (everyone) => replay(everyone, pristine, fresh));
}
