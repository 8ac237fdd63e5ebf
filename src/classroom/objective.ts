import type { Roster } from '../roster/roster.ts';
import type { Distance, PairValues } from '../solver/pair-values.ts';
import { createCache } from './cache.ts';
import type { Classroom, Round } from './classroom.ts';
import { columnNamed } from './columns.ts';
import type { GoalKind } from './goals/goal-kind.ts';
import { GOAL_NAMES, GOALS, weighted } from './goals/index.ts';
import { sumOf } from './lists.ts';
import { resolveRules } from './rules/index.ts';
import { presence } from './students.ts';

// Tuned with test/measure/class-quality.ts. The first two are in units of `Objective.unit`.
const SIZE_PULL = 0.06;
const PAIRING_PULL = 5;
/** A strong goal can buy more with uneven sizes, so it meets this share of its strength in pull. */
const STRENGTH_PULL = 0.04;

/** What the goals are worth, over the whole roster: element i is student i. */
export interface Objective {
  readonly pairs: PairValues & { readonly kind: 'distances' };
  readonly sizePull: number;
  /** About what a typical pair of teammates is worth. */
  readonly unit: number;
}

interface Part extends Pick<Distance, 'features'> {
  readonly kind: GoalKind;
  readonly weight: number;
  /** The weight, raised for columns that gain much from uneven sizes. */
  readonly sway: number;
}

function partsOf(roster: Roster, round: Round): Part[] {
  const present = presence(roster, round);
  return GOAL_NAMES.flatMap((name) => {
    const kind = GOALS[name];
    const columns = weighted(round.goals).flatMap((goal) => {
      const column = goal.kind === name && columnNamed(roster, goal.column);
      const features = column ? kind.features(column, present, goal.weight) : [];
      return features.length > 0 ? { features, weight: goal.weight } : [];
    });
    const features = columns.flatMap((column) => column.features);
    const weight = sumOf(columns, (column) => column.weight);
    const sway = sumOf(columns, (one) => one.weight * (kind.leverage?.(one.features) ?? 1));
    return features.length > 0 ? { kind, features, weight, sway } : [];
  });
}

/** A distance that is worth `factor` to each pair whose codes differ. */
export function separation(codes: Int32Array, factor: number): Distance {
  return { shape: 'squared', factor, features: [{ kind: 'code', codes, scale: 1, missing: 1 }] };
}

/** "Never alone" would be content with one team that holds them all. This spreads them in pairs. */
function pairing(classroom: Classroom, round: Round, factor: number): Distance[] {
  const matches = weighted(round.goals).filter(({ kind }) => kind === 'match');
  const matched = new Set(matches.map(({ column }) => column));
  return resolveRules(classroom, round).flatMap((resolved) =>
    resolved.kind === 'never-alone' && !matched.has(resolved.rule.column)
      ? separation(Int32Array.from(resolved.marks), factor)
      : [],
  );
}

function buildObjective(classroom: Classroom, round: Round): Objective {
  const parts = partsOf(classroom.roster, round);
  const mixed = parts.find(({ kind }) => kind.shape === 'euclidean')?.weight;
  // The slope of the square root at a typical pair, which puts squared goals on mixing's scale.
  const slope = mixed ? 1 / (2 * Math.sqrt(mixed)) : 1;
  const unit = 2 * slope * sumOf(parts, ({ weight }) => weight) || 1;
  const distances = parts.map(({ kind: { shape, strength }, features }) => ({
    shape,
    factor: shape === 'squared' ? strength * slope : strength,
    features,
  }));
  const pairings = pairing(classroom, round, PAIRING_PULL * unit);
  const strength =
    slope * sumOf(parts, ({ kind, sway }) => Math.abs(kind.strength) * sway) +
    sumOf(pairings, ({ factor }) => 2 * factor);
  return {
    pairs: { kind: 'distances', distances: [...distances, ...pairings] },
    sizePull: SIZE_PULL * unit + STRENGTH_PULL * strength,
    unit,
  };
}

const cache = createCache<Objective>();

export function objectiveOf(classroom: Classroom, round: Round): Objective {
  const inputs = [classroom.roster, round.absent, round.rules];
  return cache(round.goals, inputs, () => buildObjective(classroom, round));
}
