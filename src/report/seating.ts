import { createCache } from '../classroom/cache.ts';
import type { Round, Team } from '../classroom/classroom.ts';
import { coded, columnNamed } from '../classroom/columns.ts';
import { presence, studentIndex } from '../classroom/students.ts';
import type { Roster } from '../roster/roster.ts';
import { Links } from './links.ts';

/** A team's students, as positions in the roster. */
export type Members = readonly number[];

/** Students who could change places with each other: those of the class, or of one section. */
export interface Pool {
  /** In rising order. */
  readonly students: Members;
  /** The sizes of its teams, largest first. */
  readonly sizes: readonly number[];
}

/** For each pool, its teams. */
export type Arrangement = readonly (readonly Members[])[];

/** A round's teams as numbers. Absent and unplaced students, and empty teams, are in no pool. */
export interface Seating {
  /** One entry per team of the round. */
  readonly teams: readonly Members[];
  /** Each student's position in `teams`, or -1. */
  readonly teamOf: Int32Array;
  /** Each team's position in `pools`, or -1. */
  readonly poolOf: readonly number[];
  /** The same list for as long as students only change places, so it is a key for caches. */
  readonly pools: readonly Pool[];
  readonly arrangement: Arrangement;
}

const memberCache = createCache<Members>();

export function membersOf(roster: Roster, { members }: Team): Members {
  return memberCache(members, [roster.students], () => {
    const index = studentIndex(roster);
    return members.map((key) => index.get(key) ?? -1).filter((student) => student >= 0);
  });
}

/** One pool per section. A team that spans sections joins them into one. */
function numberPools(roster: Roster, round: Round, teams: readonly Members[]): number[] {
  const column = columnNamed(roster, round.within);
  if (!column) return teams.map((members) => (members.length > 0 ? 0 : -1));
  const { codes, labels } = coded(column);
  const sections = new Links(labels.length + 1);
  for (const members of teams) {
    for (const student of members) sections.join(codes[members[0]] + 1, codes[student] + 1);
  }
  const roots = teams.map(([first = -1]) => (first < 0 ? -1 : sections.root(codes[first] + 1)));
  const used = [...new Set(roots)].filter((root) => root >= 0).sort((a, b) => a - b);
  const numbers = new Map(used.map((root, pool) => [root, pool]));
  return roots.map((root) => numbers.get(root) ?? -1);
}

const latestPools = new WeakMap<Roster, readonly Pool[]>();

function sameList(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Keeps the identity of whatever has not changed, so that what was worked out from it is kept. */
function reuse(roster: Roster, fresh: readonly Pool[]): readonly Pool[] {
  const latest = latestPools.get(roster) ?? [];
  const pools = fresh.map((pool, at) => {
    const old = latest.at(at);
    if (!old || !sameList(old.students, pool.students)) return pool;
    return sameList(old.sizes, pool.sizes) ? old : { ...pool, students: old.students };
  });
  if (pools.length === latest.length && pools.every((pool, at) => pool === latest[at]))
    return latest;
  latestPools.set(roster, pools);
  return pools;
}

function seat(roster: Roster, round: Round): Seating {
  const present = presence(roster, round);
  const teams = round.teams.map((team) => membersOf(roster, team).filter((at) => present[at]));
  const poolOf = numberPools(roster, round, teams);
  const teamOf = new Int32Array(present.length).fill(-1);
  const arrangement: Members[][] = [];
  teams.forEach((members, team) => {
    for (const student of members) teamOf[student] = team;
    if (poolOf[team] >= 0) (arrangement[poolOf[team]] ??= []).push(members);
  });
  const pools = arrangement.map((own) => ({
    students: [] as number[],
    sizes: own.map(({ length }) => length).sort((a, b) => b - a),
  }));
  teamOf.forEach((team, student) => {
    if (team >= 0) pools[poolOf[team]].students.push(student);
  });
  return { teams, teamOf, poolOf, pools: reuse(roster, pools), arrangement };
}

const cache = createCache<Seating>();

export function seatingOf(roster: Roster, round: Round): Seating {
  return cache(round.teams, [roster, round.within, round.absent], () => seat(roster, round));
}
