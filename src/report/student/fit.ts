import type { Classroom, Round } from '../../classroom/classroom.ts';
import { namesOf, positionsOf } from '../../classroom/students.ts';
import { bestChanges, type RankedChange } from '../hints.ts';
import { seatingOf } from '../seating.ts';
import { goalNotes } from './goal-notes.ts';
import { ruleNotes } from './rule-notes.ts';

/** Why a student fits where they are, in sentences. */
export interface Fit {
  /** Null for a student who is in no team. */
  readonly team: string | null;
  readonly reasons: readonly string[];
  readonly unmet: readonly string[];
  /** Whether some other place would be better. */
  readonly advice: string | null;
}

function changeText({ roster }: Classroom, round: Round, { change }: RankedChange): string {
  return change.kind === 'swap'
    ? `a swap with ${namesOf(roster, positionsOf(roster, [change.other]))}`
    : `a move to ${round.teams.find(({ id }) => id === change.team)?.name ?? ''}`;
}

function adviceOn(
  classroom: Classroom,
  round: Round,
  student: number,
  placed: boolean,
): string | null {
  const best = bestChanges(classroom, round, classroom.roster.students[student].key, 1).at(0);
  if (!best) return null;
  const { effect, summary, breaks, mends } = best.hint;
  const change = changeText(classroom, round, best);
  if (!placed)
    return `The best fit would be ${change}.${breaks.map((fault) => ` ${fault}.`).join('')}`;
  if (breaks.length === 0 && mends.length > 0) return `Consider ${change}. ${mends[0]}.`;
  if (breaks.length === 0 && effect === 'better') return `Consider ${change}. ${summary}.`;
  return 'No better swap or move was found for them.';
}

export function fitOf(classroom: Classroom, round: Round, student: number): Fit {
  const { roster } = classroom;
  const { teams, teamOf } = seatingOf(roster, round);
  const position = teamOf[student];
  if (position < 0) {
    return {
      team: null,
      reasons: [],
      unmet: [],
      advice: adviceOn(classroom, round, student, false),
    };
  }
  const { name, locked } = round.teams[position];
  const teammates = teams[position].filter((other) => other !== student);
  const { met, unmet } = ruleNotes(classroom, round, student, teammates);
  return {
    team: name,
    reasons: [...met, ...goalNotes(roster, round, student, teammates)],
    unmet,
    advice: locked ? 'This team is locked.' : adviceOn(classroom, round, student, true),
  };
}
