import { createCache } from '../../classroom/cache.ts';
import type { Classroom, Round } from '../../classroom/classroom.ts';
import { setPinned, teamOf } from '../../classroom/team-edits.ts';
import { describeChange, type Hint } from '../../report/hints.ts';
import type { StudentKey } from '../../roster/roster.ts';
import type { Target } from './board-state.ts';

const roundCache = createCache<Round>();

/** A pin that holds goes with its student, so moving them does not break it. */
function withoutOwnPin(round: Round, student: StudentKey): Round {
  return roundCache(round, [student], () => {
    const holds = round.rules.some(
      (rule) =>
        rule.kind === 'pin' &&
        rule.student === student &&
        round.teams.at(rule.team)?.members.includes(student),
    );
    return holds ? setPinned(round, student, false) : round;
  });
}

/** What putting a student down would do to the teams. Null for the tray and for their own team. */
export function hintFor(
  classroom: Classroom,
  round: Round,
  student: StudentKey,
  target: Target,
): Hint | null {
  const free = withoutOwnPin(round, student);
  const home = teamOf(round, student);
  if (target.kind === 'team' && target.id !== home?.id) {
    return describeChange(classroom, free, { kind: 'move', student, team: target.id });
  }
  if (target.kind === 'student' && !home?.members.includes(target.id)) {
    return describeChange(classroom, free, { kind: 'swap', student, other: target.id });
  }
  return null;
}

/** A hint as sentences, with any broken rule first. */
export function hintText({ summary, breaks, mends }: Hint): string {
  return [...breaks, ...mends, summary].map((part) => part.replace(/\.?$/, '.')).join(' ');
}
