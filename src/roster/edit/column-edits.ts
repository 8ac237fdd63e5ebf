import { columnCalled } from '../column-called.ts';
import { meaningOf } from '../columns/header-words.ts';
import { levelKey } from '../columns/levels.ts';
import { RosterError } from '../roster-error.ts';
import {
  ATTRIBUTE_KINDS,
  type Column,
  type ColumnChoices,
  type ColumnKind,
  type ColumnRole,
  type Roster,
} from '../roster.ts';
import { listed, quoted } from '../text.ts';
import { readAgain, rebuild } from './rebuild.ts';

/** The roles that suit each kind. */
export const ROLES: Record<ColumnKind, readonly ColumnRole[]> = {
  name: ['full-name', 'first-name', 'last-name'],
  id: ['student-id', 'username', 'canvas-id'],
  email: ['username'],
  number: ['grade'],
  ordered: ['grade'],
  category: ['section', 'team', 'gender', 'ethnicity'],
  multi: ['free-times', 'busy-times', 'gender', 'ethnicity', 'requests', 'not-with'],
  other: ['requests', 'not-with', 'bookkeeping'],
};

function roleFor(roster: Roster, column: Column, kind: ColumnKind): ColumnRole | null {
  const meaning = meaningOf(column.header);
  const suited =
    ROLES[kind].find((role) => role === column.role) ??
    ROLES[kind].find((role) => role === meaning && role !== 'grade');
  if (suited) return suited;
  if (kind === 'id') return 'student-id';
  if (kind !== 'name') return null;
  const has = (role: ColumnRole): boolean =>
    roster.columns.some((other) => other !== column && other.role === role);
  if (has('first-name') === has('last-name')) return 'full-name';
  return has('first-name') ? 'last-name' : 'first-name';
}

/** The column read as the teacher says. */
export function withChoices(roster: Roster, column: Column, choices: ColumnChoices): Column {
  const kind = choices.kind ?? column.kind;
  return readAgain(roster, {
    ...column,
    kind,
    role:
      ROLES[kind].find((role) => role === choices.role) ??
      (kind === column.kind ? column.role : roleFor(roster, column, kind)),
    suggested: column.suggested && ATTRIBUTE_KINDS.includes(kind),
    choices,
  });
}

function requireColumn(roster: Roster, header: string): Column {
  const column = columnCalled(roster, header);
  if (column) return column;
  const headers = roster.columns.map((each) => quoted(each.header));
  throw new RosterError(
    `There is no column called ${quoted(header)}. The file has ${listed(headers, 30)}.`,
  );
}

function choose(roster: Roster, header: string, change: (column: Column) => ColumnChoices): Roster {
  const column = requireColumn(roster, header);
  const changed = withChoices(roster, column, { ...column.choices, ...change(column) });
  return rebuild(roster, {
    columns: roster.columns.map((each) => (each === column ? changed : each)),
  });
}

export function setKind(roster: Roster, header: string, kind: ColumnKind): Roster {
  return choose(roster, header, () => ({ kind }));
}

/** Says which part of a name, or which id, a column holds. */
export function setRole(roster: Roster, header: string, role: ColumnRole): Roster {
  return choose(roster, header, ({ kind }) => ({ kind, role }));
}

/** Makes the column ordered, with `order` from low to high. Other levels follow those. */
export function setOrder(roster: Roster, header: string, order: readonly string[]): Roster {
  const ordered = choose(roster, header, () => ({ kind: 'ordered', order }));
  const { levels } = requireColumn(ordered, header);
  const known = new Set(levels.map(levelKey));
  const stranger = order.find((level) => !known.has(levelKey(level)));
  // A value that nobody has is harmless, unless it is a slip for one that is then left unplaced.
  const placed = new Set(order.map(levelKey));
  if (stranger === undefined || [...known].every((key) => placed.has(key))) return ordered;
  throw new RosterError(
    `${quoted(header)} has no value ${quoted(stranger)}. It has ${listed(levels.map(quoted), 20)}.`,
  );
}

/** Reads `from` as `into`. The cells keep their text. */
export function mergeValues(roster: Roster, header: string, from: string, into: string): Roster {
  return choose(roster, header, ({ choices }) => ({
    merges: [
      ...(choices?.merges ?? []).map((merge) => (merge.into === from ? { ...merge, into } : merge)),
      { from, into },
    ],
  }));
}

export function unmergeValue(roster: Roster, header: string, from: string): Roster {
  return choose(roster, header, ({ choices }) => ({
    merges: choices?.merges?.filter((merge) => merge.from !== from) ?? [],
  }));
}
