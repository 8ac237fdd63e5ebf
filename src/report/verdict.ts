import type { Classroom, Round } from '../classroom/classroom.ts';
import { weighted } from '../classroom/goals/index.ts';
import { presence } from '../classroom/students.ts';
import { unmetRules } from '../classroom/unmet.ts';
import { counted } from '../classroom/wording.ts';
import { cannotBeImproved, compareColumns, progressOf, type Comparison } from './comparison.ts';
import { seatingOf } from './seating.ts';
import { percentText } from './words.ts';

/** The report in a line. Each part is whole sentences, or empty. */
export interface Verdict {
  /** "Grade: team averages within 0.6 (random teams: 11)." */
  readonly goals: string;
  /** "All rules met." */
  readonly rules: string;
  readonly rulesMet: boolean;
}

function headline({ gauge: { name, measure, random }, figure }: Comparison): string {
  const these = measure.phrase(measure.format(figure));
  return `${name}: ${these} (random teams: ${measure.format(random())}).`;
}

function othersLine(others: readonly Comparison[]): string {
  const { length } = others;
  const ahead = others.filter(({ beatsRandom }) => beatsRandom).length;
  const all = length === 2 ? 'both' : `all ${length}`;
  const howMany = ahead > 0 && ahead < length ? `${ahead} of ${length}` : all;
  const columns = length === 1 ? others[0].gauge.name : `${howMany} other columns`;
  return `${ahead > 0 ? 'Better' : 'No better'} than random on ${columns}.`;
}

/** One figure for many columns, so that the line answers every drop. */
function overallLine(comparisons: readonly Comparison[]): string {
  if (comparisons.every(cannotBeImproved)) return 'No column can be improved at these team sizes.';
  const mixing = comparisons.every(({ gauge }) => gauge.goal.kind === 'mix');
  const subject = mixing ? 'Mixing scores' : 'Your goals score';
  const progress = progressOf(comparisons);
  return progress < 0.01
    ? 'These teams are no better than random teams overall.'
    : `${subject} ${percentText(progress)} (random teams: 0%).`;
}

/** The column that the verdict gives a figure for, if one stands out. */
export function leadOf(comparisons: readonly Comparison[]): Comparison | undefined {
  if (comparisons.length < 2) return comparisons.at(0);
  const [first, second] = comparisons.map(({ gauge }) => gauge.goal);
  return first.kind === 'even' || first.weight > second.weight ? comparisons[0] : undefined;
}

function goalsLine(
  comparisons: readonly Comparison[],
  round: Round,
  state: typeof headline,
): string {
  if (weighted(round.goals).length === 0) return 'No goals are set.';
  if (comparisons.length === 0) return 'The chosen columns do not tell these students apart.';
  const lead = leadOf(comparisons);
  if (!lead) return overallLine(comparisons);
  const others = comparisons.slice(1);
  return others.length > 0 ? `${state(lead)} ${othersLine(others)}` : state(lead);
}

/** `state` words the leading column's figure. */
export function verdictOf(classroom: Classroom, round: Round, state = headline): Verdict {
  const { roster } = classroom;
  const { teamOf, pools } = seatingOf(roster, round);
  if (pools.length === 0) return { goals: 'Nobody is in a team yet.', rules: '', rulesMet: true };

  const present = presence(roster, round);
  const unplaced = teamOf.filter((team, student) => team < 0 && present[student]).length;
  const unmet = new Set(unmetRules(classroom, round).map(({ rule }) => rule.id)).size;
  const ruled = round.rules.length > 0 || round.within !== null;
  const sentences = [
    unmet > 0 && `${counted(unmet, 'rule is', 'rules are')} not met.`,
    unplaced > 0 && `${counted(unplaced, 'student has', 'students have')} no team.`,
  ].filter((sentence) => sentence !== false);
  return {
    goals: goalsLine(compareColumns(roster, round), round, state),
    rules: sentences.join(' ') || (ruled ? 'All rules met.' : ''),
    rulesMet: sentences.length === 0,
  };
}
