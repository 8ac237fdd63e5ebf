import type { Round } from '../classroom/classroom.ts';
import { sumOf } from '../classroom/lists.ts';
import type { Roster } from '../roster/roster.ts';
import { gaugesOf, type Gauge } from './gauges.ts';
import { shareOf } from './numbers.ts';
import { seatingOf } from './seating.ts';

const MOST_EXTRA_DECIMALS = 3;

/** These teams beside random teams, on one column. */
export interface Comparison {
  readonly gauge: Gauge;
  readonly figure: number;
  readonly beatsRandom: boolean;
}

/** The mean of many random figures gathers more rounding than one does. */
function randomTolerance({ measure }: Gauge): number {
  return 1000 * measure.tolerance + 1e-12;
}

export function compareColumns(roster: Roster, round: Round): Comparison[] {
  const { arrangement } = seatingOf(roster, round);
  return gaugesOf(roster, round).map((gauge) => {
    const { measure } = gauge;
    const figure = measure.figure(arrangement);
    const lead = (measure.better === 'higher' ? 1 : -1) * (figure - gauge.random());
    return { gauge, figure, beatsRandom: lead > randomTolerance(gauge) };
  });
}

/** Whether the figure has reached its bound, which proves that no teams of these sizes beat it. */
export function cannotBeImproved({ gauge, figure }: Comparison): boolean {
  return Math.abs(figure - gauge.bound()) <= gauge.measure.tolerance;
}

/** How far the columns have come from random teams (0) to their bounds (1), averaged by weight. */
export function progressOf(comparisons: readonly Comparison[]): number {
  const room = ({ gauge }: Comparison): number => gauge.bound() - gauge.random();
  const open = comparisons.filter((one) => Math.abs(room(one)) > randomTolerance(one.gauge));
  // A column with little room to improve can fall behind by many times that room.
  const progress = (one: Comparison): number =>
    Math.max(-1, (one.figure - one.gauge.random()) / room(one));
  const weight = ({ gauge }: Comparison): number => gauge.goal.weight;
  return shareOf(
    sumOf(open, (one) => weight(one) * progress(one)),
    sumOf(open, weight),
  );
}

/** The three figures as text, with enough decimals to show a gap that is left to the bound. */
export function figureTexts(comparison: Comparison): Record<'these' | 'random' | 'best', string> {
  const { gauge, figure } = comparison;
  const { measure } = gauge;
  const proven = cannotBeImproved(comparison);
  const best = proven ? figure : gauge.bound();
  let finer = 0;
  const hidden = (): boolean => measure.format(figure, finer) === measure.format(best, finer);
  while (!proven && finer < MOST_EXTRA_DECIMALS && hidden()) finer++;
  return {
    these: measure.format(figure, finer),
    random: measure.format(gauge.random()),
    best: measure.format(best, finer),
  };
}
