import type { Roster } from '../../roster/roster.ts';
import type { Classroom, Round, Rule } from '../classroom.ts';
import { studentIndex } from '../students.ts';

function repeats(items: readonly string[]): boolean {
  return new Set(items).size < items.length;
}

function studentsIn(rule: Rule): readonly string[] {
  if (rule.kind === 'pin') return [rule.student];
  return rule.kind === 'apart' || rule.kind === 'together' ? rule.students : [];
}

function roundFault({ name, teams, rules, absent }: Round, roster: Roster): string | null {
  const members = teams.flatMap((team) => team.members);
  const named = [...members, ...absent, ...rules.flatMap(studentsIn)];
  const known = studentIndex(roster);
  if (named.some((key) => !known.has(key)))
    return `${name} names a student who is not on the roster`;
  if (repeats(members)) return `${name} has a student in two places`;
  if (repeats(teams.map(({ id }) => id))) return `${name} has two teams with the same id`;
  return null;
}

/** What is wrong with a classroom that has the right shape, or null. */
export function findInconsistency({ roster, rounds, activeRoundId }: Classroom): string | null {
  const ids = rounds.map(({ id }) => id);
  if (repeats(ids)) return 'two rounds have the same id';
  if (!ids.includes(activeRoundId)) return 'the open round is missing';
  return rounds.map((round) => roundFault(round, roster)).find((fault) => fault !== null) ?? null;
}
