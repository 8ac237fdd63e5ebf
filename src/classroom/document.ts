import type { Roster } from '../roster/roster.ts';
import type { Classroom, Goal, Round, Rule, RuleBody, Team } from './classroom.ts';

export const DEFAULT_TEAM_SIZE = 4;

/** `crypto.randomUUID` is missing on a school's plain HTTP host. */
export function newId(): string {
  const words = crypto.getRandomValues(new Uint32Array(3));
  return Array.from(words, (word) => word.toString(36).padStart(7, '0')).join('');
}

export function suggestedGoals(roster: Roster): Goal[] {
  return roster.columns
    .filter((column) => column.suggested)
    .map(({ header }) => ({ column: header, kind: 'mix', weight: 1 }));
}

/** A new class, named after its file, in teams of four with the suggested columns mixed. */
export function createClassroom(roster: Roster): Classroom {
  const round: Round = {
    id: newId(),
    name: 'Round 1',
    sizes: { kind: 'size', size: DEFAULT_TEAM_SIZE },
    goals: suggestedGoals(roster),
    within: null,
    rules: [],
    teams: [],
    absent: [],
  };
  const name = roster.fileName.replace(/(\.(csv|tsv|txt|xlsx?|zip))+$/i, '').trim() || 'My class';
  return { id: newId(), name, roster, rounds: [round], activeRoundId: round.id };
}

export function activeRound({ rounds, activeRoundId }: Classroom): Round {
  return rounds.find(({ id }) => id === activeRoundId) ?? rounds[rounds.length - 1];
}

/** Replaces the round that has the same id. */
export function withRound(classroom: Classroom, round: Round): Classroom {
  if (classroom.rounds.includes(round)) return classroom;
  const rounds = classroom.rounds.map((other) => (other.id === round.id ? round : other));
  return { ...classroom, rounds };
}

export function withRules(round: Round, bodies: readonly RuleBody[]): Round {
  const added = bodies.map((body): Rule => ({ ...body, id: newId() }));
  return { ...round, rules: [...round.rules, ...added] };
}

/** Replaces the teams. A pin follows its team to a new position. */
export function withTeams(round: Round, teams: readonly Team[]): Round {
  const positions = new Map(teams.map(({ id }, position) => [id, position]));
  const rules = round.rules.map((rule) => {
    if (rule.kind !== 'pin') return rule;
    const team = positions.get(round.teams.at(rule.team)?.id ?? '') ?? rule.team;
    return team === rule.team ? rule : { ...rule, team };
  });
  const moved = rules.some((rule, at) => rule !== round.rules[at]);
  return { ...round, teams, rules: moved ? rules : round.rules };
}
