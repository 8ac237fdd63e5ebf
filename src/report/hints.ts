import type { Classroom, Round } from '../classroom/classroom.ts';
import { studentIndex } from '../classroom/students.ts';
import type { StudentKey } from '../roster/roster.ts';
import { candidatesFor } from './changes/candidates.ts';
import { gainOf, goalEffects, sizeGain, type GoalEffect } from './changes/goal-effects.ts';
import { ruleEffects, type RuleEffects } from './changes/rule-effects.ts';
import { shiftsOf, type Change, type Shift } from './changes/shift.ts';

export type { Change };

/** A gain too small to be worth a teacher's move. */
const NEGLIGIBLE = 1e-3;
/** Rules are dearer to check than goals, so a large class checks only its most promising changes. */
const MOST_CHECKED = 250;

export interface Hint extends RuleEffects {
  /** For the goals alone. */
  readonly effect: 'better' | 'same' | 'worse';
  /** "Grade more even, but Major less mixed". */
  readonly summary: string;
}

export interface RankedChange {
  readonly change: Change;
  readonly hint: Hint;
}

/** Leads with the main effect that agrees with the whole, and adds the next largest. */
function summarise(effects: readonly GoalEffect[], effect: Hint['effect']): string {
  if (effects.length === 0 && effect === 'same') return 'No change to your goals';
  const agrees = ({ gain }: GoalEffect): boolean => gain > 0 === (effect === 'better');
  const first = effect === 'same' ? effects[0] : effects.find(agrees);
  if (!first) return `A little ${effect} overall`;
  const second = effects.find((other) => other !== first);
  if (!second) return first.words;
  return `${first.words}${first.gain > 0 === second.gain > 0 ? ',' : ', but'} ${second.words}`;
}

function hintFor(classroom: Classroom, round: Round, shifts: readonly Shift[]): Hint {
  const gain = gainOf(classroom, round, shifts);
  const effect = Math.abs(gain) < NEGLIGIBLE ? 'same' : gain > 0 ? 'better' : 'worse';
  const effects = goalEffects(classroom.roster, round, shifts);
  const sizes = sizeGain(shifts);
  const words = `Team sizes ${sizes > 0 ? 'more' : 'less'} equal`;
  if (sizes !== 0) effects.push({ words, gain: sizes });
  return { effect, summary: summarise(effects, effect), ...ruleEffects(classroom, round, shifts) };
}

/** What a move or a swap would do. It takes time for the two teams alone. */
export function describeChange(classroom: Classroom, round: Round, change: Change): Hint {
  return hintFor(classroom, round, shiftsOf(classroom.roster, round, change));
}

/** A student's best moves and swaps, best first. Rules count before goals. */
export function bestChanges(
  classroom: Classroom,
  round: Round,
  student: StudentKey,
  limit: number,
): readonly RankedChange[] {
  const position = studentIndex(classroom.roster).get(student);
  if (position === undefined) return [];
  const { mending, others } = candidatesFor(classroom, round, position);
  const checked = [mending, others].flatMap((changes) => {
    const priced = changes.map((change) => {
      const shifts = shiftsOf(classroom.roster, round, change);
      return { change, shifts, gain: gainOf(classroom, round, shifts) };
    });
    const promising = priced.sort((a, b) => b.gain - a.gain).slice(0, MOST_CHECKED);
    return promising.map((entry) => {
      const { breaks, mends } = ruleEffects(classroom, round, entry.shifts);
      return { ...entry, harm: breaks.length - mends.length, breaks: breaks.length };
    });
  });
  return checked
    .sort((a, b) => a.harm - b.harm || a.breaks - b.breaks || b.gain - a.gain)
    .slice(0, limit)
    .map(({ change, shifts }) => ({ change, hint: hintFor(classroom, round, shifts) }));
}
