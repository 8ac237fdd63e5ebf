import type { Classroom } from '../../classroom/classroom.ts';
import { activeRound, suggestedGoals, withRound } from '../../classroom/document.ts';
import { withRoster } from '../../classroom/with-roster.ts';
import type { Roster } from '../../roster/roster.ts';
import { causeOf } from '../../store/cause-of.ts';
import { editClassroom } from '../../store/document.ts';
import { toast } from '../kit/index.ts';

/** Columns that an edit has brought start out as they would in a new class. */
function withNewGoals(classroom: Classroom, before: Roster): Classroom {
  const known = new Set(before.columns.map(({ header }) => header));
  const added = suggestedGoals(classroom.roster).filter(({ column }) => !known.has(column));
  const round = activeRound(classroom);
  return added.length > 0
    ? withRound(classroom, { ...round, goals: [...round.goals, ...added] })
    : classroom;
}

/** Changes the open class's roster in one undo step. Says what that cost, or why it cannot be. */
export function editRoster(label: string, change: (roster: Roster) => Roster): boolean {
  try {
    editClassroom(label, (before) => {
      const roster = change(before.roster);
      if (roster === before.roster) return before;
      const { classroom, dropped } = withRoster(before, roster);
      const more = dropped.length > 3 ? ` And ${dropped.length - 3} more.` : '';
      if (dropped.length > 0) toast(dropped.slice(0, 3).join(' ') + more, { tone: 'warn' });
      return withNewGoals(classroom, before.roster);
    });
    return true;
  } catch (error) {
    toast(causeOf(error), { tone: 'bad' });
    return false;
  }
}

/** Applies the result of slow work, unless the roster has changed meanwhile. */
export function replaceRoster(label: string, before: Roster, after: Roster): void {
  editRoster(label, (roster) => {
    if (roster === before) return after;
    throw new Error('The class changed while the file was being read. Please try again.');
  });
}
