import { accountOf } from '../account.ts';
import { columnCalled } from '../column-called.ts';
import { meansMissing } from '../columns/profile.ts';
import type { Column, Note, Roster } from '../roster.ts';
import { claimHeader } from '../table/column-names.ts';
import { counted, doubt, fact, listed, quoted, tidy } from '../text.ts';
import { cellsFrom } from './origins.ts';
import { rebuild, withCells } from './rebuild.ts';
import { insertRows } from './row-edits.ts';

/** Where the second file's rows go. Its other rows are left out. */
export interface JoinPlan {
  /** A student's position, and that of their row in the second file. */
  readonly matches: readonly { readonly left: number; readonly right: number }[];
  /** Rows of the second file that become new students. */
  readonly added: readonly number[];
}

const MOST_NAMED = 50;

function identifies({ kind }: Column): boolean {
  return kind === 'name' || kind === 'id' || kind === 'email';
}

/** The column of `roster` that says the same thing as `column` does. */
function counterpart(column: Column, roster: Roster): Column | undefined {
  if (!identifies(column)) return columnCalled(roster, column.header);
  return roster.columns.find(
    ({ kind, role }) =>
      kind === column.kind && (kind === 'email' || (role === column.role && role !== null)),
  );
}

/** The column that an earlier join made of `column`, perhaps under a numbered header. */
function joinedBefore(column: Column, { columns }: Roster): Column | undefined {
  const joined = columns.filter(({ joinedFrom }) => joinedFrom !== undefined);
  return (
    joined.find(({ header }) => header === column.header) ??
    joined.find(({ header }) => header === `${column.header} (2)`)
  );
}

/** Whether `cells`, which come from `column`, would tell `roster` nothing new. */
function isRedundant(column: Column, cells: readonly string[], roster: Roster): boolean {
  const known = counterpart(column, roster);
  if (column.role === 'bookkeeping' || (column.kind === 'id' && column.role === null)) return true;
  if (column.kind === 'name') return roster.columns.some(({ kind }) => kind === 'name');
  if (!known) return false;
  return (
    identifies(column) ||
    cells.every((cell, at) => cell.trim() === '' || cell.trim() === known.cells[at].trim())
  );
}

/** A new student's cell, from their row in the second file. */
function borrowedCell(column: Column, other: Roster, right: number): string {
  const source = counterpart(column, other);
  if (source || column.kind !== 'name') return source?.cells[right] ?? '';
  const { name } = other.students[right];
  const space = name.includes(' ') ? name.indexOf(' ') : name.length;
  if (column.role === 'first-name') return name.slice(0, space);
  return column.role === 'last-name' ? name.slice(space + 1) : name;
}

/** A second quiz can look like a newer download of the first, so what is lost must be said. */
function replacedNotes(before: Column, cells: readonly string[], { fileName }: Roster): Note[] {
  const { header, joinedFrom = fileName } = before;
  const lost = before.cells.filter(
    (cell, at) => !meansMissing(tidy(cell)) && tidy(cell) !== tidy(cells[at]),
  );
  if (lost.length === 0) return [];
  const text = `${quoted(fileName)} replaced ${counted(lost.length, 'earlier answer')} in ${quoted(header)}`;
  return [
    joinedFrom === fileName
      ? fact(text)
      : doubt(`${text}. To keep both, give the column another header in one file`),
  ];
}

function joinNotes(
  base: Roster,
  other: Roster,
  { matches, added }: JoinPlan,
  leftOver: readonly Column[],
): Note[] {
  const answered = new Set(matches.map(({ left }) => left));
  const used = new Set([...matches.map(({ right }) => right), ...added]);
  const silent = base.students.filter((_, at) => !answered.has(at)).map(({ name }) => name);
  const strays = other.students
    .filter((_, at) => !used.has(at))
    .map(({ name, row }) => (row ? `${name} (row ${row})` : name));
  const file = quoted(other.fileName);
  // Its columns' own notes come along with the columns.
  const reading = accountOf({
    ...other,
    columns: other.columns.map((column) => ({ ...column, notes: [] })),
  });
  return [
    fact(
      `Joined ${file}: ${matches.length} of ${counted(base.students.length, 'student')} matched${added.length > 0 ? `, and ${added.length} added` : ''}`,
    ),
    ...(silent.length > 0 ? [doubt(`Not in ${file}: ${listed(silent, MOST_NAMED)}`)] : []),
    ...(strays.length > 0
      ? [doubt(`Matched nobody, so left out of ${file}: ${listed(strays, MOST_NAMED)}`)]
      : []),
    ...(leftOver.length > 0
      ? [fact(`Not needed from ${file}: ${listed(leftOver.map(({ header }) => quoted(header)))}`)]
      : []),
    ...reading
      .slice(0, MOST_NAMED)
      .map((note) => ({ ...note, text: `${other.fileName}: ${note.text}` })),
  ];
}

/**
 * Adds the columns of `other` to `base`. A column that an earlier join brought is updated, so a
 * survey can be joined again when late answers are in.
 */
export function joinRosters(base: Roster, other: Roster, plan: JoinPlan): Roster {
  const grown = insertRows(
    base,
    plan.added.map((right) => ({
      cells: base.columns.map((column) => borrowedCell(column, other, right)),
    })),
  );
  const rights = new Map([
    ...plan.matches.map(({ left, right }) => [left, right] as const),
    ...plan.added.map((right, at) => [base.students.length + at, right] as const),
  ]);
  const columns = [...grown.columns];
  const headers = new Set(columns.map(({ header }) => header.toLowerCase()));
  const origins = grown.students.map((_, at) => rights.get(at));
  const hasGrade = base.columns.some(({ role }) => role === 'grade');
  const leftOver: Column[] = [];
  const replaced: Note[] = [];

  for (const column of other.columns) {
    const cells = cellsFrom(column, origins);
    const earlier = joinedBefore(column, grown);
    if (earlier) {
      const updated = earlier.cells.map((cell, at) => (rights.has(at) ? cells[at] : cell));
      columns[grown.columns.indexOf(earlier)] = withCells(other, earlier, updated);
      replaced.push(...replacedNotes(earlier, updated, other));
    } else if (isRedundant(column, cells, grown)) {
      leftOver.push(column);
    } else {
      const role = hasGrade && column.role === 'grade' ? null : column.role;
      const header = claimHeader(column.header, headers);
      columns.push(
        withCells(other, { ...column, header, role, joinedFrom: other.fileName }, cells),
      );
    }
  }

  const { joins, skipped } = base.source;
  return rebuild(grown, {
    columns,
    source: {
      skipped: skipped.map((row) => ({ ...row, cells: row.cells.slice(0, base.columns.length) })),
      joins: [
        ...joins.filter(({ fileName }) => fileName !== other.fileName),
        {
          fileName: other.fileName,
          notes: [...joinNotes(base, other, plan, leftOver), ...replaced],
        },
      ],
    },
  });
}
