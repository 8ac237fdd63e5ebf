import type { Classroom, Round } from '../../classroom/classroom.ts';
import { teamOf } from '../../classroom/team-edits.ts';
import { describeChange, type Hint } from '../../report/hints.ts';
import type { StudentKey } from '../../roster/roster.ts';
import type { Target } from './board-state.ts';

/** What putting a student down would do to the teams. Null for the tray and for their own team. */
export function hintFor(
  classroom: Classroom,
  round: Round,
  student: StudentKey,
  target: Target,
): Hint | null {
  const home = teamOf(round, student);
  if (target.kind === 'team' && target.id !== home?.id) {
    return describeChange(classroom, round, { kind: 'move', student, team: target.id });
  }
  if (target.kind === 'student' && !home?.members.includes(target.id)) {
    return describeChange(classroom, round, { kind: 'swap', student, other: target.id });
  }
  return null;
}

/** A hint as sentences, with any broken rule first. */
export function hintText({ summary, breaks, mends }: Hint): string {
  return [...breaks, ...mends, summary].map((part) => part.replace(/\.?$/, '.')).join(' ');
}
