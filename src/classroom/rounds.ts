import type { Roster } from '../roster/roster.ts';
import type { Classroom, Round, Rule } from './classroom.ts';
import { activeRound, newId } from './document.ts';
import { groupBy } from './lists.ts';
import { positionsOf } from './students.ts';

export function hasTeams({ teams }: Round): boolean {
  return teams.some(({ members }) => members.length > 0);
}

export function nextRoundName({ rounds }: Classroom): string {
  const taken = new Set(rounds.map(({ name }) => name));
  let number = rounds.length + 1;
  while (taken.has(`Round ${number}`)) number++;
  return `Round ${number}`;
}

/** Pins belong to one round's teams, and "new teammates" is written afresh. */
function carriedRules(classroom: Classroom, from: Round, avoidRepeats: boolean): Rule[] {
  const kept = from.rules.filter(({ kind }) => kind !== 'pin' && kind !== 'new-teammates');
  const columns = new Set(from.rules.flatMap((r) => (r.kind === 'new-teammates' ? r.columns : [])));
  const roundIds = classroom.rounds.map(({ id }) => id);
  const rule: Rule = { id: newId(), kind: 'new-teammates', columns: [...columns], roundIds };
  return avoidRepeats ? [...kept, rule] : kept;
}

/** Opens a round with the sizes, goals and rules of the open one, everyone present and no teams. */
export function addRound(classroom: Classroom, name: string, avoidRepeats: boolean): Classroom {
  const from = activeRound(classroom);
  const round: Round = {
    id: newId(),
    name,
    sizes: from.sizes,
    goals: from.goals,
    within: from.within,
    rules: carriedRules(classroom, from, avoidRepeats),
    teams: [],
    absent: [],
  };
  return { ...classroom, rounds: [...classroom.rounds, round], activeRoundId: round.id };
}

function forgetting(round: Round, removedId: string): Round {
  const rules = round.rules.flatMap((rule): Rule[] => {
    if (rule.kind !== 'new-teammates') return [rule];
    const roundIds = rule.roundIds.filter((id) => id !== removedId);
    return roundIds.length + rule.columns.length > 0 ? [{ ...rule, roundIds }] : [];
  });
  return { ...round, rules };
}

/** Removes a round, and every mention of it in rules. The only round stays. */
export function removeRound(classroom: Classroom, id: string): Classroom {
  const rounds = classroom.rounds.filter((r) => r.id !== id).map((r) => forgetting(r, id));
  if (rounds.length === 0) return classroom;
  const active = rounds.find((r) => r.id === classroom.activeRoundId) ?? rounds[rounds.length - 1];
  return { ...classroom, rounds, activeRoundId: active.id };
}

/** Each student's team in a round, or -1. */
function teamCodes(roster: Roster, { teams }: Round): Int32Array {
  const codes = new Int32Array(roster.students.length).fill(-1);
  teams.forEach(({ members }, team) => {
    for (const student of positionsOf(roster, members)) codes[student] = team;
  });
  return codes;
}

function pairsAmong(students: readonly number[]): number {
  return (students.length * (students.length - 1)) / 2;
}

/** Counts each pair in the last round that it shared, without ever listing the pairs. */
function pairsWhoMet(students: readonly number[], earlier: readonly Int32Array[]): number {
  if (students.length < 2) return 0;
  let pairs = 0;
  for (const [round, codes] of earlier.entries()) {
    const teams = groupBy(students, (student) => codes[student]);
    teams.delete(-1);
    for (const team of teams.values()) {
      if (team.length === students.length) return pairsAmong(students);
      pairs += pairsAmong(team) - pairsWhoMet(team, earlier.slice(round + 1));
    }
  }
  return pairs;
}

/** How many pairs of teammates in this round were teammates in an earlier one too. */
export function repeatedPairs({ roster, rounds }: Classroom, round: Round): number {
  const before = rounds.slice(
    0,
    Math.max(
      0,
      rounds.findIndex(({ id }) => id === round.id),
    ),
  );
  const earlier = before.map((each) => teamCodes(roster, each));
  return round.teams.reduce(
    (sum, { members }) => sum + pairsWhoMet(positionsOf(roster, members), earlier),
    0,
  );
}
