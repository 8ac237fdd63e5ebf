import type { Column } from '../../roster/roster.ts';
import type { Feature } from '../../solver/pair-values.ts';
import { coded } from '../columns.ts';
import { codeFeatures, isNumeric, meanAndVariance, numbersOf, setFeatures } from './features.ts';
import type { GoalKind } from './goal-kind.ts';
import { tame } from './tame.ts';

/** In standard deviations. Further out a value changes no choice, and only costs precision. */
const FURTHEST = 100;

/** In standard deviations. A team of the usual size can offset a value up to about this far out. */
const OFFSET_REACH = 3;

/** Without this, a team of students with no value would count as perfectly average. */
const BLANKS_SHARE = 0.1;

/** True values, so that true averages are level, on a scale that a wild value cannot flatten. */
function averageFeatures(column: Column, present: Uint8Array, weight: number): Feature[] {
  const numbers = numbersOf(column, present);
  const { mean, variance } = meanAndVariance(column.kind === 'number' ? tame(numbers) : numbers);
  if (!(variance > 0 && Number.isFinite(variance))) return [];
  // A blank stands at the class's average, where it moves no team's.
  const values = numbers.map((value) =>
    Math.max(-FURTHEST, Math.min(FURTHEST, (value - mean) / Math.sqrt(variance) || 0)),
  );
  const average: Feature = { kind: 'number', values, scale: weight / 2, missing: 0 };
  const codes = Int32Array.from(column.values, (value) => (value === null ? 1 : 0));
  if (!codes.includes(1)) return [average];
  return [average, { kind: 'code', codes, scale: weight * BLANKS_SHARE, missing: 0 }];
}

/**
 * A team's squared distances over its size sum to its spread about its own mean. The class's spread
 * is fixed, so raising the teams' draws their means together.
 */
export const even: GoalKind = {
  label: 'Even',
  hint: 'Every team mirrors the class',
  shape: 'squared',
  strength: 100,
  // A larger team dilutes a far-out value, for a gain that grows with its square.
  leverage([first]) {
    if (first.kind !== 'number') return 1;
    const furthest = first.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return Math.max(1, furthest / OFFSET_REACH) ** 2;
  },
  features(column, present, weight) {
    if (isNumeric(column)) return averageFeatures(column, present, weight);
    if (column.kind === 'multi') return setFeatures(column, present, weight);
    // Blanks are shared out like any other answer.
    const codes = coded(column).codes.map((code) => code + 1);
    return codeFeatures(codes, present, weight);
  },
};
