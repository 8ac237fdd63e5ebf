import { append, groupBy } from '../../classroom/lists.ts';
import { Links } from '../links.ts';
import type { Rifts } from './rifts.ts';
import { rulesOf, type PlannedTeam, type Situation } from './situation.ts';

/** Two students who must share a team, and the rules that say so. */
interface Tie {
  readonly a: number;
  readonly b: number;
  readonly ruleIds: readonly string[];
  /** Ties with one source join all their students directly, and not through each other. */
  readonly source: object;
}

export interface Pin {
  readonly student: number;
  readonly team: PlannedTeam;
  readonly ruleId: string;
}

/** Students who must all share a team. A student who is tied to nobody is a bundle of one. */
export interface Bundle {
  readonly students: readonly number[];
  readonly pins: readonly Pin[];
  /** The rules that tie and pin it. */
  readonly ruleIds: readonly string[];
}

export interface Bundles {
  /** For each open section. */
  readonly inSection: readonly (readonly Bundle[])[];
  readonly of: (student: number) => Bundle;
  /** The shortest chain of ties between two students of a bundle. */
  readonly chain: (from: number, to: number) => { through: number[]; ruleIds: string[] };
}

/** The pins to a team that the student could join. */
function openPins(situation: Situation): Pin[] {
  const teams = situation.open.map(({ teams }) => new Map(teams.map((at) => [at.position, at])));
  return rulesOf(situation, 'pin').flatMap(({ rule, student, team: position }) => {
    const section = student < 0 ? -1 : situation.sectionOf[student];
    const team = section < 0 ? undefined : teams[section].get(position);
    return team ? { student, team, ruleId: rule.id } : [];
  });
}

/** Those of a student's requests that sections and rifts allow, and the rules that bar the rest. */
export function openRequests(
  { sectionOf }: Situation,
  rifts: Rifts,
  student: number,
  wanted: readonly number[],
): { possible: number[]; barredBy: string[] } {
  const near = wanted.filter((other) => sectionOf[other] === sectionOf[student]);
  return {
    possible: near.filter((other) => !rifts.between(student, other)),
    barredBy: near.flatMap((other) => rifts.between(student, other)?.ruleId ?? []),
  };
}

function* tiesIn(situation: Situation, rifts: Rifts, pins: readonly Pin[]): Iterable<Tie> {
  const { sectionOf } = situation;
  for (const { rule, students } of rulesOf(situation, 'together')) {
    for (const [section, [a, ...rest]] of groupBy(students, (student) => sectionOf[student])) {
      if (section >= 0) for (const b of rest) yield { a, b, ruleIds: [rule.id], source: rule };
    }
  }
  for (const [first, ...rest] of groupBy(pins, ({ team }) => team).values()) {
    for (const { student, ruleId } of rest) {
      yield { a: first.student, b: student, ruleIds: [first.ruleId, ruleId], source: first };
    }
  }
  for (const { rule, named } of rulesOf(situation, 'requests')) {
    for (const [a, wanted] of named.entries()) {
      if (sectionOf[a] < 0 || wanted.length === 0) continue;
      const { possible, barredBy } = openRequests(situation, rifts, a, wanted);
      if (possible.length === 1)
        yield { a, b: possible[0], ruleIds: [rule.id, ...barredBy], source: wanted };
    }
  }
}

function shortestChain(tiesOf: ReadonlyMap<number, Tie[]>, from: number, to: number): Tie[] {
  const reachedBy = new Map<number, Tie | null>([[to, null]]);
  // A Map's iterator visits what is added on the way, which makes this breadth first.
  for (const student of reachedBy.keys()) {
    if (reachedBy.has(from)) break;
    for (const tie of tiesOf.get(student) ?? []) {
      const other = tie.a + tie.b - student;
      if (!reachedBy.has(other)) reachedBy.set(other, { ...tie, a: other, b: student });
    }
  }
  const chain: Tie[] = [];
  for (let tie = reachedBy.get(from); tie; tie = reachedBy.get(tie.b)) chain.push(tie);
  return chain;
}

/** Ties come from "keep together", from pins to one team, and from a request with one way to meet it. */
export function bundlesIn(situation: Situation, rifts: Rifts): Bundles {
  const pins = openPins(situation);
  const pinsOf = groupBy(pins, ({ student }) => student);
  const links = new Links(situation.sectionOf.length);
  const tiesOf = new Map<number, Tie[]>();
  for (const tie of tiesIn(situation, rifts, pins)) {
    links.join(tie.a, tie.b);
    append(tiesOf, tie.a, tie);
    append(tiesOf, tie.b, tie);
  }

  const bundleOf = new Array<Bundle>(situation.sectionOf.length);
  function bundle(students: number[]): Bundle {
    const own = students.flatMap((student) => pinsOf.get(student) ?? []);
    const tying = students.flatMap((at) => tiesOf.get(at) ?? []).flatMap(({ ruleIds }) => ruleIds);
    const made = { students, pins: own, ruleIds: [...tying, ...own.map(({ ruleId }) => ruleId)] };
    for (const student of students) bundleOf[student] = made;
    return made;
  }
  return {
    inSection: situation.open.map(({ students }) =>
      Array.from(groupBy(students, (student) => links.root(student)).values(), bundle),
    ),
    of: (student) => bundleOf[student],
    chain(from, to) {
      const ties = shortestChain(tiesOf, from, to);
      return {
        through: ties
          .slice(1)
          .flatMap(({ a, source }, at) => (source === ties[at].source ? [] : a)),
        ruleIds: ties.flatMap((tie) => tie.ruleIds),
      };
    },
  };
}

/** "Ada and Bo must be together", or "Ada and Bo are pinned to Team 1". */
export function bundleClause({ names }: Situation, { students, pins }: Bundle): string {
  const teams = new Set(pins.map(({ team }) => team.name));
  const allPinned =
    teams.size === 1 && new Set(pins.map((pin) => pin.student)).size === students.length;
  if (!allPinned) return `${names(students)} must be together`;
  return `${names(students)} ${students.length > 1 ? 'are' : 'is'} pinned to ${pins[0].team.name}`;
}

export function ruleIdsOf(bundles: readonly Bundle[]): string[] {
  return bundles.flatMap(({ ruleIds }) => ruleIds);
}
