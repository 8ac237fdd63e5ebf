import type { Roster, StudentKey } from '../roster/roster.ts';
import { createCache } from './cache.ts';
import type { Round } from './classroom.ts';
import { groupBy } from './lists.ts';
import { listed } from './wording.ts';

// Across this folder a student given as a number is a position in `Roster.students`.

const indexCache = createCache<ReadonlyMap<StudentKey, number>>();
const labelCache = createCache<readonly string[]>();
const presenceCache = createCache<Uint8Array>();

export function studentIndex({ students }: Roster): ReadonlyMap<StudentKey, number> {
  return indexCache(students, [], () => new Map(students.map(({ key }, at) => [key, at])));
}

/** The positions of those keys that are in the roster, each once. */
export function positionsOf(roster: Roster, keys: readonly StudentKey[]): number[] {
  const index = studentIndex(roster);
  return [...new Set(keys)].flatMap((key) => index.get(key) ?? []);
}

/** Each student's name, with an id, an email or a number added where two share it. */
export function studentLabels({ students }: Roster): readonly string[] {
  return labelCache(students, [], () => {
    const labels = students.map(({ name }) => name);
    for (const namesakes of groupBy(labels.keys(), (at) => labels[at].toLowerCase()).values()) {
      if (namesakes.length === 1) continue;
      const detail = (['id', 'email'] as const).find((field) => {
        const details = new Set(namesakes.map((at) => students[at][field]));
        return details.size === namesakes.length && !details.has(null);
      });
      for (const at of namesakes) {
        labels[at] += ` (${(detail && students[at][detail]) ?? `no. ${at + 1}`})`;
      }
    }
    return labels;
  });
}

/** "Ada, Bo and Cy", by their labels. */
export function namesOf(roster: Roster, students: readonly number[], joint = 'and'): string {
  const labels = studentLabels(roster);
  const names = students.map((student) => labels[student]);
  return listed(names, joint);
}

/** 1 for each student who is not absent. */
export function presence(roster: Roster, { absent }: Round): Uint8Array {
  return presenceCache(absent, [roster.students], () => {
    const present = new Uint8Array(roster.students.length).fill(1);
    for (const student of positionsOf(roster, absent)) present[student] = 0;
    return present;
  });
}

/** For each of `count` students, the position of the list that holds them, or -1. */
export function listCodes(count: number, lists: readonly (readonly number[])[]): Int32Array {
  const codes = new Int32Array(count).fill(-1);
  lists.forEach((students, code) => students.forEach((student) => (codes[student] = code)));
  return codes;
}

/** Each student's team in a round, or -1. */
export function teamCodes(roster: Roster, { teams }: Round): Int32Array {
  const lineups = teams.map(({ members }) => positionsOf(roster, members));
  return listCodes(roster.students.length, lineups);
}

/** The sets of two or more among these students who share a code other than -1. */
export function sharingCodes(students: Iterable<number>, codes: Int32Array): number[][] {
  const sets = groupBy(students, (student) => (codes[student] < 0 ? null : codes[student]));
  return [...sets.values()].filter(({ length }) => length > 1);
}

export function pairsAmong(students: number): number {
  return (students * (students - 1)) / 2;
}
