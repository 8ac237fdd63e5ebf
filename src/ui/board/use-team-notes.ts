import { useMemo } from 'react';
import type { Classroom, Team } from '../../classroom/classroom.ts';
import { activeRound } from '../../classroom/document.ts';
import { append } from '../../classroom/lists.ts';
import { unmetInTeams } from '../../classroom/unmet.ts';
import type { Hint } from '../../report/hints.ts';
import { teamFacts } from '../../report/team-facts.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { useDocument } from '../../store/document.ts';
import { useBoard, type Target } from './board-state.ts';
import { hintFor } from './hints.ts';

/** A larger team lists plain names during a search, and only the drag's own card gives its hints. */
const LARGE_TEAM = 40;

export interface TeamNotes {
  readonly facts: readonly string[];
  /** The rules that the team leaves unmet, in all and by the student concerned. */
  readonly unmet: readonly string[];
  readonly unmetFor: ReadonlyMap<StudentKey, readonly string[]>;
  /** What moving the held student here would do, and swapping them with each member. */
  readonly move: Hint | null;
  readonly swaps: readonly (Hint | null)[];
  readonly rowsInFull: boolean;
}

function notesOn(
  classroom: Classroom,
  team: Team,
  position: number,
  held: StudentKey | undefined,
): TeamNotes {
  const round = activeRound(classroom);
  const { id, members } = team;
  const large = members.length > LARGE_TEAM;
  // Teams from a running search are not in the round yet, and their rules are judged at its end.
  const settled = round.teams[position] === team;
  const unmet = settled ? unmetInTeams(classroom, round, [{ position, members }]) : [];
  const unmetFor = new Map<StudentKey, string[]>();
  for (const { students, sentence } of unmet) {
    // A rule about the whole team is marked once, on the card.
    if (students.length === members.length) continue;
    for (const student of students) append(unmetFor, student, sentence);
  }
  const hintAt = (target: Target): Hint | null =>
    held === undefined ? null : hintFor(classroom, round, held, target);
  return {
    facts: teamFacts(classroom.roster, round.goals, team),
    unmet: unmet.map(({ sentence }) => sentence),
    unmetFor,
    move: hintAt({ kind: 'team', id }),
    swaps: large ? [] : members.map((other) => hintAt({ kind: 'student', id: other })),
    rowsInFull: settled || !large,
  };
}

/** What a card says about its team. A card that is out of view says nothing and costs nothing. */
export function useTeamNotes(team: Team, position: number, shown: boolean): TeamNotes | null {
  const classroom = useDocument((state) => (shown ? state.classroom : null));
  const held = useBoard((state) => (shown ? state.held?.student : undefined));
  return useMemo(
    () => classroom && notesOn(classroom, team, position, held),
    [classroom, held, team, position],
  );
}
