import { useMemo } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { append } from '../../classroom/lists.ts';
import { unmetInTeams } from '../../classroom/unmet.ts';
import { activeRound } from '../../classroom/document.ts';
import type { Hint } from '../../report/hints.ts';
import { teamFacts } from '../../report/team-facts.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { useDocument } from '../../store/document.ts';
import { useBoard, type Target } from './board-state.ts';
import { hintFor } from './hints.ts';

interface TeamNotes {
  readonly facts: readonly string[];
  /** The rules that the team leaves unmet, in all and by the student concerned. */
  readonly unmet: readonly string[];
  readonly unmetFor: ReadonlyMap<StudentKey, readonly string[]>;
  /** What putting the held student on a target would do. */
  readonly hintAt: (target: Target) => Hint | null;
}

const NONE: TeamNotes = { facts: [], unmet: [], unmetFor: new Map(), hintAt: () => null };

/** What a card says about its team. A card that is out of view says nothing and costs nothing. */
export function useTeamNotes(team: Team, position: number, near: boolean): TeamNotes {
  const classroom = useDocument((state) => (near ? state.classroom : null));
  const held = useBoard((state) => (near ? state.held?.student : undefined));
  return useMemo(() => {
    if (!classroom) return NONE;
    const round = activeRound(classroom);
    // Teams from a running search are not in the round yet, and their rules are judged at its end.
    const settled = round.teams[position] === team;
    const unmet = settled
      ? unmetInTeams(classroom, round, [{ position, members: team.members }])
      : [];
    const unmetFor = new Map<StudentKey, string[]>();
    for (const { students, sentence } of unmet) {
      for (const student of students) append(unmetFor, student, sentence);
    }
    return {
      facts: teamFacts(classroom.roster, round.goals, team),
      unmet: unmet.map(({ sentence }) => sentence),
      unmetFor,
      hintAt: (target) => (held === undefined ? null : hintFor(classroom, round, held, target)),
    };
  }, [classroom, held, team, position]);
}
