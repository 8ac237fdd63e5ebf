import type { Classroom, Round, Rule } from './classroom.ts';
import { activeRound, newId } from './document.ts';
import { sumOf } from './lists.ts';
import { pairsAmong, positionsOf, sharingCodes, teamCodes } from './students.ts';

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

/** Counts each pair in the last round that it shared, without ever listing the pairs. */
function pairsWhoMet(students: readonly number[], earlier: readonly Int32Array[]): number {
  let pairs = 0;
  for (const [round, codes] of earlier.entries()) {
    for (const team of sharingCodes(students, codes)) {
      if (team.length === students.length) return pairsAmong(students.length);
      pairs += pairsAmong(team.length) - pairsWhoMet(team, earlier.slice(round + 1));
    }
  }
  return pairs;
}

/** How many pairs of teammates in this round were teammates in an earlier one too. */
export function repeatedPairs({ roster, rounds }: Classroom, round: Round): number {
  const position = rounds.findIndex(({ id }) => id === round.id);
  const earlier = rounds.filter((_, at) => at < position).map((each) => teamCodes(roster, each));
  return sumOf(round.teams, ({ members }) => pairsWhoMet(positionsOf(roster, members), earlier));
}
