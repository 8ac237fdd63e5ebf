import type { Roster } from './roster.ts';
import { plainWords } from './text.ts';

/** One key per student; null where they have none. */
export type Keys = readonly (string | null)[];

/** What tells a roster's students apart, written so that two systems' spellings agree. */
export interface Identities {
  readonly names: Keys;
  readonly emails: Keys;
  /** By role. */
  readonly ids: ReadonlyMap<string, Keys>;
}

/** Word order, case and accents differ between systems. */
function nameKey(name: string): string {
  return plainWords(name.replace(/['’]/g, '')).split(' ').sort().join(' ') || name;
}

/** Spreadsheets drop leading zeros. */
function idKey(id: string): string {
  return id.toLowerCase().replace(/^0{1,30}(?=\d)/, '');
}

export function identitiesOf({ students, columns }: Roster): Identities {
  const nameColumns = columns.filter(({ kind }) => kind === 'name');
  const ids = new Map<string, Keys>();
  for (const { kind, role, values } of columns) {
    // An id without a role is a row number, which means nothing in another file.
    if (kind !== 'id' || role === null || ids.has(role)) continue;
    ids.set(
      role,
      values.map((value) => (typeof value === 'string' ? idKey(value) : null)),
    );
  }
  return {
    ids,
    emails: students.map(({ email }) => email?.toLowerCase() ?? null),
    names: students.map(({ name }, at) =>
      nameColumns.some(({ values }) => values[at] !== null) ? nameKey(name) : null,
    ),
  };
}

/** Each student's cells in the columns that both rosters have. */
export function rowKeys(roster: Roster, other: Roster): Keys {
  const headers = new Set(other.columns.map(({ header }) => header));
  const shared = roster.columns
    .filter(({ header }) => headers.has(header))
    .sort((a, b) => (a.header < b.header ? -1 : 1));
  return roster.students.map((_, at) => JSON.stringify(shared.map(({ cells }) => cells[at])));
}
