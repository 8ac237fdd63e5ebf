import { createCache } from '../classroom/cache.ts';
import type { Goal, Round } from '../classroom/classroom.ts';
import { shortName } from '../classroom/column-names.ts';
import { columnNamed } from '../classroom/columns.ts';
import { isNumeric, meanAndVariance } from '../classroom/goals/features.ts';
import { weighted } from '../classroom/goals/index.ts';
import { sumOf } from '../classroom/lists.ts';
import type { Column, Roster } from '../roster/roster.ts';
import { MEASURES } from './measures/index.ts';
import type { Measure } from './measures/measure.ts';
import { randomTeams } from './random-teams.ts';
import { seatingOf, type Pool } from './seating.ts';

/** Enough random teams to tell how much a team's lag varies by chance. */
const TEAMS_SAMPLED = 300;
/** Lags closer than this differ by rounding alone. */
export const LAG_TOLERANCE = 1e-9;

/** One goal's measure, with what stays the same while students only change places. */
export interface Gauge {
  readonly goal: Goal;
  readonly column: Column;
  /** The column's short name. */
  readonly name: string;
  readonly measure: Measure;
  /** The mean figure of random teams. */
  readonly random: () => number;
  readonly bound: () => number;
  /** The standard deviation of random teams' lags, which makes columns comparable. */
  readonly chance: () => number;
}

function once(work: () => number): () => number {
  let result: number | undefined;
  return () => (result ??= work());
}

function randomFigure(measure: Measure, pools: readonly Pool[]): number {
  if (measure.expected) return measure.expected();
  const draws = randomTeams(pools);
  return sumOf(draws, (draw) => measure.figure(draw)) / draws.length;
}

function chanceLag(measure: Measure, pools: readonly Pool[]): number {
  const lags: number[] = [];
  for (const draw of randomTeams(pools)) {
    if (lags.length >= TEAMS_SAMPLED) break;
    draw.forEach((teams, pool) => {
      const sample = teams.slice(0, Math.ceil(TEAMS_SAMPLED / pools.length));
      for (const members of sample) lags.push(measure.lag(members, pools[pool]));
    });
  }
  const deviation = Math.sqrt(meanAndVariance(new Float64Array(lags)).variance);
  return deviation > LAG_TOLERANCE ? deviation : 1;
}

const cache = createCache<Gauge>();

function gaugeOf(roster: Roster, goal: Goal, column: Column, pools: readonly Pool[]): Gauge {
  return cache(goal, [roster, pools], () => {
    const measure = MEASURES[goal.kind][isNumeric(column) ? 'numbers' : 'answers'](column, pools);
    return {
      goal,
      column,
      name: shortName(roster, column.header),
      measure,
      random: once(() => randomFigure(measure, pools)),
      bound: once(() => measure.bound()),
      chance: once(() => chanceLag(measure, pools)),
    };
  });
}

const variedCache = createCache<boolean>();

/** A constant or empty column tells no teams apart. */
function isVaried(column: Column): boolean {
  return variedCache(column, [], () => {
    const first = String(column.values.find((value) => value !== null));
    return column.values.some((value) => value !== null && String(value) !== first);
  });
}

interface GoalColumn {
  readonly goal: Goal;
  readonly column: Column;
}

const goalCache = createCache<readonly GoalColumn[]>();

/** The goals that can tell teams apart, foremost first: even ones, then the heavier. */
export function goalColumns(roster: Roster, goals: readonly Goal[]): readonly GoalColumn[] {
  return goalCache(goals, [roster], () => {
    const rank = ({ goal, column }: GoalColumn): number =>
      goal.kind === 'even' ? 1 + Number(isNumeric(column)) : 0;
    const graded = ({ column }: GoalColumn): number => Number(column.role === 'grade');
    return weighted(goals)
      .flatMap((goal) => {
        const column = columnNamed(roster, goal.column);
        return column && isVaried(column) ? { goal, column } : [];
      })
      .sort((a, b) => rank(b) - rank(a) || b.goal.weight - a.goal.weight || graded(b) - graded(a));
  });
}

/** A gauge for each of `goalColumns`, or none while nobody is in a team. */
export function gaugesOf(roster: Roster, round: Round): Gauge[] {
  const { pools } = seatingOf(roster, round);
  if (pools.length === 0) return [];
  const goals = goalColumns(roster, round.goals);
  return goals.map(({ goal, column }) => gaugeOf(roster, goal, column, pools));
}
