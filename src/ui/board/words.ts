import type { Round } from '../../classroom/classroom.ts';
import { studentIndex, studentLabels } from '../../classroom/students.ts';
import { teamOf } from '../../classroom/team-edits.ts';
import type { Roster, StudentKey } from '../../roster/roster.ts';
import { getClassroom, getRound } from '../../store/document.ts';
import type { Target } from './board-state.ts';

export function labelOf(roster: Roster, student: StudentKey): string {
  return studentLabels(roster)[studentIndex(roster).get(student) ?? -1] ?? '';
}

/** The same, in the open class. */
export const nameOf = (student: StudentKey): string => labelOf(getClassroom().roster, student);

/** "in Team 3", "absent" or "not placed". */
export function whereIs(round: Round, student: StudentKey): string {
  const team = teamOf(round, student);
  if (team) return `in ${team.name}`;
  return round.absent.includes(student) ? 'absent' : 'not placed';
}

/** "Swap with Ada", "Move to Team 3". */
export function describeTarget(target: Target): string {
  switch (target.kind) {
    case 'student':
      return `Swap with ${nameOf(target.id)}`;
    case 'team':
      return `Move to ${getRound().teams.find(({ id }) => id === target.id)?.name ?? ''}`;
    case 'absent':
      return 'Mark absent';
    case 'unplaced':
      return 'Leave unplaced';
  }
}
