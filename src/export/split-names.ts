import type { Roster } from '../roster/roster.ts';
import { namePartsIn } from '../roster/students.ts';
import { columnWithRole } from './identifiers.ts';
import type { Seat } from './seating.ts';

interface SplitName {
  readonly first: string;
  readonly last: string;
}

function hasNames(roster: Roster): boolean {
  return roster.columns.some(({ kind }) => kind === 'name');
}

/** Uses the roster's own split or its "Last, First". Otherwise the last word is the last name. */
export function nameSplitter(roster: Roster): (seat: Seat) => SplitName {
  if (!hasNames(roster)) return () => ({ first: '', last: '' });
  const wholes = columnWithRole(roster, 'full-name');
  const isSplit = columnWithRole(roster, 'first-name') && columnWithRole(roster, 'last-name');
  const partsOf = namePartsIn(roster.columns);
  return ({ student, row }) => {
    const parts = partsOf(row);
    const hasBoth = parts.first.length > 0 && parts.last.length > 0;
    if (hasBoth || (isSplit && !wholes?.values[row]))
      return { first: parts.first.join(' '), last: parts.last.join(' ') };
    const last = wholes?.cells[row].split(',')[0].trim() ?? '';
    const cut = student.name.endsWith(` ${last}`)
      ? student.name.length - last.length - 1
      : student.name.lastIndexOf(' ');
    if (cut < 0) return { first: student.name, last: '' };
    return { first: student.name.slice(0, cut), last: student.name.slice(cut + 1) };
  };
}
