import type { Roster } from './roster.ts';
import { groupBy } from './tally.ts';
import { plainWords } from './text.ts';

export type MatchedBy = 'id' | 'email' | 'name';

/** Positions in the two rosters' `students`. */
export interface StudentMatch {
  readonly left: number;
  readonly right: number;
  readonly by: MatchedBy;
}

export interface StudentMatching {
  /** In the order of the left roster. */
  readonly matches: readonly StudentMatch[];
  readonly leftOnly: readonly number[];
  readonly rightOnly: readonly number[];
}

/** One key per student; null where they have none. */
type Keys = readonly (string | null)[];

interface Pass {
  readonly by: MatchedBy;
  readonly left: Keys;
  readonly right: Keys;
}

/** Word order, case and accents differ between systems. */
function nameKey(name: string): string {
  return plainWords(name.replace(/['’]/g, '')).split(' ').sort().join(' ') || name;
}

/** Spreadsheets drop leading zeros. */
function idKey(id: string): string {
  return id.toLowerCase().replace(/^0+(?=\d+$)/, '');
}

function identify(roster: Roster): { names: Keys; emails: Keys; ids: Map<string, Keys> } {
  const nameColumns = roster.columns.filter(({ kind }) => kind === 'name');
  const ids = new Map<string, Keys>();
  for (const { kind, role, values } of roster.columns) {
    // An id without a role is a row number, which means nothing in another file.
    if (kind !== 'id' || role === null || ids.has(role)) continue;
    ids.set(
      role,
      values.map((value) => (typeof value === 'string' ? idKey(value) : null)),
    );
  }
  return {
    ids,
    emails: roster.students.map(({ email }) => email?.toLowerCase() ?? null),
    names: roster.students.map(({ name }, index) =>
      nameColumns.some(({ values }) => values[index] !== null) ? nameKey(name) : null,
    ),
  };
}

function both(first: Keys, second: Keys): Keys {
  return first.map((key, index) =>
    key === null || second[index] === null ? null : `${key}\n${second[index]}`,
  );
}

/** Whether a key mostly joins people with no name in common, as two unrelated numberings do. */
function isCoincidence(pairs: readonly [number, number][], left: Keys, right: Keys): boolean {
  const named = pairs.flatMap(([l, r]) => {
    const [one, other] = [left[l], right[r]];
    return one === null || other === null
      ? []
      : [one.split(' ').some((word) => other.split(' ').includes(word))];
  });
  return named.filter(Boolean).length < named.length / 2;
}

function uniquePairs(
  pass: Pass,
  leftOpen: Set<number>,
  rightOpen: Set<number>,
): [number, number][] {
  const rights = groupBy(rightOpen, (index) => pass.right[index]);
  return [...groupBy(leftOpen, (index) => pass.left[index])].flatMap(
    ([key, lefts]): [number, number][] => {
      const others = rights.get(key);
      return lefts.length === 1 && others?.length === 1 ? [[lefts[0], others[0]]] : [];
    },
  );
}

/** The whole row, which is all that tells students apart in a file without names or unique ids. */
function rowKeys(roster: Roster, other: Roster): Keys {
  const shared = roster.columns
    .filter(({ header }) => other.columns.some((column) => column.header === header))
    .sort((a, b) => (a.header < b.header ? -1 : 1));
  return roster.students.map((_, index) => JSON.stringify(shared.map(({ cells }) => cells[index])));
}

/**
 * Pairs the students of two rosters by id, then email, then name. A key that two unmatched
 * students share pairs neither, and a name never pairs two people whose ids differ.
 */
export function matchStudents(
  leftRoster: Roster,
  rightRoster: Roster,
  ways: readonly MatchedBy[] = ['id', 'email', 'name'],
): StudentMatching {
  const [left, right] = [identify(leftRoster), identify(rightRoster)];
  const idPasses = [...left.ids].flatMap(([role, keys]): Pass[] => {
    const others = right.ids.get(role);
    return others ? [{ by: 'id', left: keys, right: others }] : [];
  });
  const leftOpen = new Set(leftRoster.students.keys());
  const rightOpen = new Set(rightRoster.students.keys());
  const matches: StudentMatch[] = [];
  const trusted: Pass[] = [];
  const differ = (pass: Pass, l: number, r: number): boolean =>
    pass.left[l] !== null && pass.right[r] !== null && pass.left[l] !== pass.right[r];

  function run(pass: Pass): boolean {
    if (!ways.includes(pass.by)) return false;
    const pairs = uniquePairs(pass, leftOpen, rightOpen);
    if (pass.by === 'id' && ways.length > 1 && isCoincidence(pairs, left.names, right.names))
      return false;
    for (const [l, r] of pairs) {
      if (pass.by === 'name' && trusted.some((ids) => differ(ids, l, r))) continue;
      matches.push({ left: l, right: r, by: pass.by });
      leftOpen.delete(l);
      rightOpen.delete(r);
    }
    return pairs.length > 0;
  }

  for (const pass of idPasses) if (run(pass)) trusted.push(pass);
  run({ by: 'email', left: left.emails, right: right.emails });
  // One system's login is another's student id, or the start of the email address.
  const logins = ({ ids, emails }: typeof left): Keys[] => [
    ...ids.values(),
    emails,
    emails.map((email) => email?.split('@')[0] ?? null),
  ];
  for (const keys of left.ids.values())
    for (const others of logins(right)) run({ by: 'id', left: keys, right: others });
  for (const others of right.ids.values())
    for (const keys of logins(left)) run({ by: 'id', left: keys, right: others });
  run({ by: 'name', left: left.names, right: right.names });
  if (leftOpen.size > 0 && rightOpen.size > 0) {
    const rows = [rowKeys(leftRoster, rightRoster), rowKeys(rightRoster, leftRoster)];
    for (const pass of [
      ...idPasses,
      { by: 'name' as const, left: left.names, right: right.names },
    ]) {
      run({ by: pass.by, left: both(pass.left, rows[0]), right: both(pass.right, rows[1]) });
    }
  }
  return {
    matches: matches.sort((a, b) => a.left - b.left),
    leftOnly: [...leftOpen],
    rightOnly: [...rightOpen],
  };
}
