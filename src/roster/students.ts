import type { Column, ColumnRole, Student } from './roster.ts';

/** What a student is apart from their cells. */
export type Seat = Pick<Student, 'key' | 'row'> & { readonly name?: string };

const NUMBERED = /^Student \d+$/;

const ID_ROLES: readonly (ColumnRole | null)[] = ['student-id', 'username', 'canvas-id', null];

function firstText(columns: readonly Column[], index: number): string | null {
  for (const { values } of columns) {
    const value = values[index];
    if (typeof value === 'string') return value;
  }
  return null;
}

/** Dutch rosters give the "van der" of a surname a column of its own. */
export function surnamePrefixes(columns: readonly Column[]): Column[] {
  return columns.filter(({ header }) => /^(?:tussen|voor)voegsels?$/i.test(header));
}

/** Numbers students, in rising order of position. One who has a number keeps it. */
function numbering(seats: readonly Seat[]): (index: number) => string {
  const taken = new Set(seats.map(({ name }) => name));
  let last = 0;
  return (index) => {
    const earlier = seats[index].name ?? '';
    if (NUMBERED.test(earlier)) return earlier;
    last = Math.max(index, last) + 1;
    while (taken.has(`Student ${last}`)) last++;
    return `Student ${last}`;
  };
}

/** Each student's name, id and email, from the columns of those kinds. */
export function nameStudents(seats: readonly Seat[], columns: readonly Column[]): Student[] {
  const withRole = (role: ColumnRole): Column[] =>
    columns.filter((column) => column.kind === 'name' && column.role === role);
  const [whole, first, last] = [
    withRole('full-name'),
    withRole('first-name'),
    withRole('last-name'),
  ];
  // Spanish rosters give two surnames a column each.
  const surnames = last.every(({ header }) => /apellido/i.test(header))
    ? last.map((column) => [column])
    : [last];
  const prefixes = last.length > 0 ? surnamePrefixes(columns) : [];
  const emails = columns.filter(({ kind }) => kind === 'email');
  const ids = ID_ROLES.flatMap((role) =>
    columns.filter((column) => column.kind === 'id' && column.role === role),
  );
  const mainId = ids.filter(({ values }) => values.some((value) => value !== null)).slice(0, 1);

  const countsRows = mainId.at(0)?.role === null;
  const numberFor = numbering(seats);

  return seats.map(({ key, row }, index) => {
    const parts = [first, prefixes, ...surnames]
      .map((part) => firstText(part, index))
      .filter((part) => part !== null);
    const email = firstText(emails, index);
    const anyId = firstText(ids, index);
    const known = parts.length > 1 ? parts.join(' ') : (firstText(whole, index) ?? parts.at(0));
    const byId = countsRows ? (email ?? (anyId && `Student ${anyId}`)) : (anyId ?? email);
    const name = known ?? byId ?? numberFor(index);
    return { key, name, id: firstText(mainId, index), email, ...(row !== undefined && { row }) };
  });
}

/** A key that is not in `taken`, which it then joins. */
export function claimKey(row: number | undefined, taken: Set<string>): string {
  const stem = row === undefined ? 'added' : `r${row}`;
  let key = stem;
  for (let copy = taken.size; taken.has(key); copy++) key = `${stem}-${copy}`;
  taken.add(key);
  return key;
}
