import type { Column } from '../../roster/roster.ts';
import { tally } from '../../roster/tally.ts';
import type { Feature } from '../../solver/pair-values.ts';
import { answersIn, coded, distinctAnswers } from '../columns.ts';
import { tame } from './tame.ts';

// Each feature here is scaled so that its mean squared difference, over the pairs of students who
// have a value, equals its weight. A constant or empty column gives no feature.

/** Numbers as they are, and ordered answers by position. Blank and absent students are NaN. */
export function numbersOf(column: Column, present: Uint8Array): Float64Array {
  const positions = new Map(column.levels.map((level, position) => [level, position]));
  return Float64Array.from(column.values, (value, student) => {
    if (!present[student]) return NaN;
    if (typeof value === 'number') return value;
    return (typeof value === 'string' ? positions.get(value) : undefined) ?? NaN;
  });
}

export function meanAndVariance(values: Float64Array): { mean: number; variance: number } {
  const known = values.filter((value) => !Number.isNaN(value));
  // Measuring from the first value makes a constant column's variance exactly zero.
  const mean = known[0] + known.reduce((sum, value) => sum + (value - known[0]), 0) / known.length;
  const squares = known.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, variance: known.length > 1 ? squares / (known.length - 1) : 0 };
}

function numberFeatures(values: Float64Array, weight: number): Feature[] {
  const { mean, variance } = meanAndVariance(values);
  if (!(variance > 0 && Number.isFinite(variance))) return [];
  const deviation = Math.sqrt(variance);
  const standard = values.map((value) => (value - mean) / deviation);
  return [{ kind: 'number', values: standard, scale: weight / 2, missing: weight }];
}

/** Summed over the answers, the share of pairs in which just one student gives that answer. */
function meanUnshared(counts: Iterable<number>, known: number): number {
  let unshared = 0;
  for (const count of counts) unshared += 2 * count * (known - count);
  return known > 1 ? unshared / (known * (known - 1)) : 0;
}

export function codeFeatures(codes: Int32Array, present: Uint8Array, weight: number): Feature[] {
  const known = codes.filter((code, student) => code >= 0 && present[student]);
  const differing = meanUnshared(tally(known).values(), known.length) / 2;
  return differing > 0 ? [{ kind: 'code', codes, scale: weight / differing, missing: weight }] : [];
}

/** `known` has a 1 for each student whose answers count, even if they are none. */
export function setFeatures(column: Column, known: Uint8Array, weight: number): Feature[] {
  const bitOf = new Map(distinctAnswers(column).map((answer, bit) => [answer, bit]));
  const words = Math.ceil(bitOf.size / 32);
  const bits = new Uint32Array(known.length * words);
  const counts = new Int32Array(bitOf.size);
  column.values.forEach((value, student) => {
    for (const answer of known[student] ? answersIn(value) : []) {
      const bit = bitOf.get(answer);
      if (bit === undefined) continue;
      bits[student * words + (bit >>> 5)] |= 1 << bit;
      counts[bit]++;
    }
  });
  const unshared = meanUnshared(counts, known.filter(Boolean).length);
  if (unshared === 0) return [];
  return [{ kind: 'set', words, bits, known, scale: weight / unshared, missing: weight }];
}

export function isNumeric({ kind }: Column): boolean {
  return kind === 'number' || kind === 'ordered';
}

/** How far apart two students are in a column. A missing value is neither near nor far. */
export function differenceFeatures(column: Column, present: Uint8Array, weight: number): Feature[] {
  if (isNumeric(column)) {
    const values = numbersOf(column, present);
    return numberFeatures(column.kind === 'number' ? tame(values) : values, weight);
  }
  if (column.kind !== 'multi') return codeFeatures(coded(column).codes, present, weight);
  const known = present.map((here, student) => (column.values[student] === null ? 0 : here));
  return setFeatures(column, known, weight);
}
