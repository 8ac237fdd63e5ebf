import type { Roster } from '../roster/roster.ts';
import { surnamePrefixes } from '../roster/students.ts';
import { columnWithRole } from './identifiers.ts';
import type { Seat } from './seating.ts';

export interface SplitName {
  readonly first: string;
  readonly last: string;
}

function hasNames(roster: Roster): boolean {
  return roster.columns.some(({ kind }) => kind === 'name');
}

/** Uses the roster's own split or its "Last, First". Otherwise the last word is the last name. */
export function nameSplitter(roster: Roster): (seat: Seat) => SplitName {
  if (!hasNames(roster)) return () => ({ first: '', last: '' });
  const firsts = columnWithRole(roster, 'first-name');
  const lasts = columnWithRole(roster, 'last-name');
  const wholes = columnWithRole(roster, 'full-name');
  const prefixes = surnamePrefixes(roster.columns);
  return ({ student, row }) => {
    if (firsts && lasts) {
      const surname = [...prefixes, lasts].map(({ cells }) => cells[row].trim());
      return { first: firsts.cells[row].trim(), last: surname.join(' ').trim() };
    }
    const last = wholes?.cells[row].split(',')[0].trim() ?? '';
    const cut = student.name.endsWith(` ${last}`)
      ? student.name.length - last.length - 1
      : student.name.lastIndexOf(' ');
    if (cut < 0) return { first: student.name, last: '' };
    return { first: student.name.slice(0, cut), last: student.name.slice(cut + 1) };
  };
}
