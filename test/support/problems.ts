import type { Problem, Score } from '../../src/solver/problem.ts';
import { isBetter } from '../../src/solver/problem.ts';
import { Random } from '../../src/solver/random.ts';
import { findFault, score } from '../../src/solver/score.ts';
import type { Term } from '../../src/solver/terms/index.ts';

export interface Shape {
  count: number;
  groups: number;
  ranges?: boolean;
  /** Size weights, a size pull and negative pair values, as a class has. */
  weighted?: boolean;
  terms?: boolean;
  pins?: boolean;
  zones?: boolean;
}

function randomTerms(count: number, random: Random): Term[] {
  const each = <T>(make: (element: number) => T) =>
    Array.from({ length: count }, (_, element) => make(element));
  const lists = (chance: number) =>
    each((element) =>
      each((other) => other).filter((other) => other > element && random.fraction() < chance),
    );
  const marks = () => Uint8Array.from(each(() => Number(random.below(3) === 0)));
  const bits = Uint32Array.from({ length: count * 2 }, () => random.bits() | random.bits());
  const terms: Term[] = [
    { kind: 'apart', others: lists(1 / count) },
    { kind: 'together', others: lists(0.3 / count) },
    { kind: 'requests', others: lists(0.5 / count) },
    { kind: 'never-alone', marks: marks() },
    { kind: 'at-least-one', marks: marks() },
    { kind: 'shared-bits', words: 2, bits, needed: 22 },
  ];
  return terms.filter(() => random.below(3) > 0);
}

/** A problem that has a legal solution: element i in group i mod G. */
export function randomProblem(seed: number, shape: Shape): Problem {
  const { count, groups } = shape;
  const random = new Random(seed, 99);
  const values = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const value = 100 * random.fraction() - (shape.weighted ? 30 : 0);
      values[i * count + j] = values[j * count + i] = value;
    }
  }
  const home = Int32Array.from({ length: count }, (_, element) => element % groups);
  const sizes = new Int32Array(groups);
  for (const group of home) sizes[group]++;
  const give = () => (shape.ranges ? random.below(3) : 0);
  return {
    count,
    minSizes: sizes.map((size) => Math.max(0, size - give())),
    maxSizes: sizes.map((size) => size + give()),
    pairs: { kind: 'matrix', values },
    perSize: shape.weighted,
    sizePull: shape.weighted ? 2 : undefined,
    terms: shape.terms ? randomTerms(count, random) : undefined,
    pins: shape.pins ? home.map((group) => (random.below(4) === 0 ? group : -1)) : undefined,
    zones: shape.zones
      ? { ofElement: home.map((group) => group % 2), ofGroup: sizes.map((_, group) => group % 2) }
      : undefined,
  };
}

/** The best score over every assignment. For tiny problems only. */
export function bruteForce(problem: Problem): Score {
  const groups = new Int32Array(problem.count);
  const sizes = new Int32Array(problem.minSizes.length);
  let best: Score = { objective: -Infinity, broken: Infinity };
  function place(element: number) {
    if (element === problem.count) {
      if (findFault(problem, groups)) return;
      const found = score(problem, groups);
      if (isBetter(found, best)) best = found;
      return;
    }
    for (let group = 0; group < sizes.length; group++) {
      if (sizes[group] === problem.maxSizes[group]) continue;
      groups[element] = group;
      sizes[group]++;
      place(element + 1);
      sizes[group]--;
    }
  }
  place(0);
  return best;
}
