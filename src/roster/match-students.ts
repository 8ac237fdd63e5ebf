import { identitiesOf, rowKeys, type Identities, type Keys } from './identities.ts';
import { PLATFORMS } from './platforms/index.ts';
import type { Roster } from './roster.ts';
import { groupBy, tally } from './tally.ts';

/** `row` is for files that identify nobody: the two rows are the same. */
export type MatchedBy = 'id' | 'email' | 'name' | 'row';

/** Positions in the two rosters' `students`. */
interface StudentMatch {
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

/** One way to pair students. */
interface Pass {
  readonly by: MatchedBy;
  readonly left: Keys;
  readonly right: Keys;
}

function differs({ left, right }: Pass, match: StudentMatch): boolean {
  const [one, other] = [left[match.left], right[match.right]];
  return one !== null && other !== null && one !== other;
}

/** Whether two students' names have a word in common; null if either has no name. */
function namesAgree({ left, right }: Pass, match: StudentMatch): boolean | null {
  const [one, other] = [left[match.left]?.split(' '), right[match.right]?.split(' ')];
  return one && other ? one.some((word) => other.includes(word)) : null;
}

/** Drops pairs by id that the names contradict: a mistyped id, or two unrelated numberings. */
function believable(pairs: StudentMatch[], names: Pass): StudentMatch[] {
  const classmates = new Set(names.left);
  const suspect = new Set(pairs.filter((pair) => namesAgree(names, pair) === false));
  const namesAnother = (pair: StudentMatch): boolean =>
    suspect.has(pair) && classmates.has(names.right[pair.right]);
  return suspect.size > pairs.length / 2 ? [] : pairs.filter((pair) => !namesAnother(pair));
}

/** One system's login is another's student id, or the start of the email address. */
function crossPasses(left: Identities, right: Identities): Pass[] {
  const addresses = ({ emails }: Identities): Keys[] => [
    emails,
    emails.map((email) => email?.split('@')[0] ?? null),
  ];
  const logins = ({ ids }: Identities): Keys[] =>
    [...ids].filter(([role]) => role !== 'canvas-id').map(([, keys]) => keys);
  const product = (lefts: Keys[], rights: Keys[]): Pass[] =>
    lefts.flatMap((one) => rights.map((other) => ({ by: 'id', left: one, right: other })));
  return [
    ...product([...left.ids.values()], [...right.ids.values()]),
    ...product(logins(left), addresses(right)),
    ...product(addresses(left), logins(right)),
  ];
}

/** Tells equal keys apart by the rest of the row. With no keys at all, the row is the key. */
function rowPasses(left: Roster, right: Roster, keyed: readonly Pass[]): Pass[] {
  const [lefts, rights] = [rowKeys(left, right), rowKeys(right, left)];
  const withRow = (keys: Keys, rows: Keys): Keys =>
    keys.map((key, at) => key && `${key}\n${rows[at]}`);
  const passes = keyed.map((pass) => ({
    by: pass.by,
    left: withRow(pass.left, lefts),
    right: withRow(pass.right, rights),
  }));
  const isAnonymous = keyed.every((pass) => pass.left.every((key) => key === null));
  const holdsAll = (one: Roster, other: Roster): boolean =>
    other.columns.every(
      ({ header, joinedFrom }) =>
        joinedFrom !== undefined || one.columns.some((column) => column.header === header),
    );
  return isAnonymous && (holdsAll(left, right) || holdsAll(right, left))
    ? [{ by: 'row', left: lefts, right: rights }]
    : passes;
}

function isSurvey({ platform }: Roster): boolean {
  return PLATFORMS.some((each) => each.name === platform && each.submitted !== undefined);
}

/** The students who are still unpaired on each side, and the pairs so far. */
class Pairing {
  readonly matches: StudentMatch[] = [];
  readonly lefts: Set<number>;
  readonly rights: Set<number>;

  constructor(left: Roster, right: Roster) {
    this.lefts = new Set(left.students.keys());
    this.rights = new Set(right.students.keys());
  }

  get isOpen(): boolean {
    return this.lefts.size > 0 && this.rights.size > 0;
  }

  /** The pairs whose key no other unpaired student has. */
  find({ by, left, right }: Pass): StudentMatch[] {
    const rights = groupBy(this.rights, (at) => right[at]);
    return [...groupBy(this.lefts, (at) => left[at])].flatMap(([key, lefts]) => {
      const others = rights.get(key);
      return lefts.length === 1 && others?.length === 1
        ? [{ left: lefts[0], right: others[0], by }]
        : [];
    });
  }

  accept(matches: readonly StudentMatch[]): void {
    for (const match of matches) {
      this.matches.push(match);
      this.lefts.delete(match.left);
      this.rights.delete(match.right);
    }
  }
}

/**
 * Pairs the students of two rosters by id, then email, then name, or by `only` one of those. A key
 * that two unpaired students share pairs neither. A name never pairs people whose official ids
 * differ, nor namesakes whose emails do.
 */
export function matchStudents(
  leftRoster: Roster,
  rightRoster: Roster,
  only?: MatchedBy,
): StudentMatching {
  const [left, right] = [identitiesOf(leftRoster), identitiesOf(rightRoster)];
  const names: Pass = { by: 'name', left: left.names, right: right.names };
  const emails: Pass = { by: 'email', left: left.emails, right: right.emails };
  const ids = [...left.ids].flatMap(([role, keys]): Pass[] => {
    const others = right.ids.get(role);
    return others ? [{ by: 'id', left: keys, right: others }] : [];
  });
  const pairing = new Pairing(leftRoster, rightRoster);
  const provenIds: Pass[] = [];
  // Students type their own ids into a survey, and slip.
  const typed = isSurvey(leftRoster) || isSurvey(rightRoster);
  const uses = [tally(left.names), tally(right.names)];
  const areTwoPeople = (pair: StudentMatch): boolean => {
    const hasNamesake = uses.some((counts) => (counts.get(left.names[pair.left]) ?? 0) > 1);
    return (
      (hasNamesake && differs(emails, pair)) ||
      ((hasNamesake || !typed) && provenIds.some((pass) => differs(pass, pair)))
    );
  };

  function run(pass: Pass): void {
    if (only !== undefined && pass.by !== only) return;
    let pairs = pairing.find(pass);
    if (only === undefined && pass.by === 'id') pairs = believable(pairs, names);
    if (only === undefined && pass.by === 'name')
      pairs = pairs.filter((pair) => !areTwoPeople(pair));
    if (pairs.length > 0 && ids.includes(pass)) provenIds.push(pass);
    pairing.accept(pairs);
  }

  [...ids, emails, ...crossPasses(left, right), names].forEach(run);
  if (pairing.isOpen) rowPasses(leftRoster, rightRoster, [...ids, emails, names]).forEach(run);
  return {
    matches: pairing.matches.sort((a, b) => a.left - b.left),
    leftOnly: [...pairing.lefts],
    rightOnly: [...pairing.rights],
  };
}
