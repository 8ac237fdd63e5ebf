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

function nameColumns(columns: readonly Column[], role: ColumnRole): Column[] {
  return columns.filter((column) => column.kind === 'name' && column.role === role);
}

/** The parts of a student's first and last name, from the columns that hold them apart. */
export function namePartsIn(
  columns: readonly Column[],
): (index: number) => { first: string[]; last: string[] } {
  const [firsts, lasts] = [nameColumns(columns, 'first-name'), nameColumns(columns, 'last-name')];
  // Dutch rosters give the "van der" of a surname a column, and Spanish ones each of two surnames.
  const prefixes = columns.filter(
    ({ header }) => lasts.length > 0 && /^(?:tussen|voor)voegsels?$/i.test(header),
  );
  const surnames = lasts.every(({ header }) => /apellido/i.test(header))
    ? lasts.map((column) => [column])
    : [lasts];
  return (index) => {
    const textsOf = (parts: readonly Column[][]): string[] =>
      parts.flatMap((part) => firstText(part, index) ?? []);
    return { first: textsOf([firsts]), last: textsOf([prefixes, ...surnames]) };
  };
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
  const whole = nameColumns(columns, 'full-name');
  const partsOf = namePartsIn(columns);
  const emails = columns.filter(({ kind }) => kind === 'email');
  const ids = ID_ROLES.flatMap((role) =>
    columns.filter((column) => column.kind === 'id' && column.role === role),
  );
  const mainId = ids.filter(({ values }) => values.some((value) => value !== null)).slice(0, 1);

  const countsRows = mainId.at(0)?.role === null;
  const numberFor = numbering(seats);

  return seats.map(({ key, row }, index) => {
    const { first, last } = partsOf(index);
    const parts = [...first, ...last];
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
