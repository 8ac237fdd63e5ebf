import type { Feature, PairValues } from './pair-values.ts';
import { UNASSIGNED, type Problem } from './problem.ts';
import { Subset } from './subset.ts';
import { restrictTerm } from './terms/index.ts';

/** Some groups and their elements as a problem of their own, with the numbers they had before. */
export interface Part {
  readonly problem: Problem;
  readonly elements: Int32Array;
  readonly groups: Int32Array;
}

function pickFeature(feature: Feature, subset: Subset): Feature {
  switch (feature.kind) {
    case 'number':
      return { ...feature, values: subset.pick(feature.values) };
    case 'code':
      return { ...feature, codes: subset.pick(feature.codes) };
    case 'set':
      return {
        ...feature,
        bits: subset.pick(feature.bits, feature.words),
        known: subset.pick(feature.known),
      };
  }
}

function pickPairs({ pairs, count }: Problem, subset: Subset): PairValues {
  if (pairs.kind === 'distances') {
    const distances = pairs.distances.map((distance) => ({
      ...distance,
      features: distance.features.map((feature) => pickFeature(feature, subset)),
    }));
    return { kind: 'distances', distances };
  }
  const { elements } = subset;
  const values = new Float64Array(elements.length ** 2);
  elements.forEach((element, row) => {
    values.set(subset.pick(pairs.values.subarray(element * count)), row * elements.length);
  });
  return { kind: 'matrix', values };
}

/** The groups must lie in one zone. A move is worth the same in the part as in the whole. */
export function restrict(whole: Problem, groups: Int32Array, elements: Int32Array): Part {
  const subset = new Subset(elements);
  const renumber = (group: number): number =>
    group === UNASSIGNED ? group : groups.indexOf(group);
  const problem: Problem = {
    count: elements.length,
    minSizes: groups.map((group) => whole.minSizes[group]),
    maxSizes: groups.map((group) => whole.maxSizes[group]),
    pairs: pickPairs(whole, subset),
    perSize: whole.perSize,
    sizePull: whole.sizePull,
    pins: whole.pins && subset.pick(whole.pins).map(renumber),
    terms: whole.terms?.map((term) => restrictTerm(term, subset)),
  };
  return { problem, elements, groups };
}

function indicesByZone(zoneOf: Int32Array): Map<number, number[]> {
  const indices = new Map<number, number[]>();
  zoneOf.forEach((zone, index) => {
    const list = indices.get(zone) ?? [];
    list.push(index);
    indices.set(zone, list);
  });
  return indices;
}

export function splitByZone(problem: Problem): Part[] {
  const { zones } = problem;
  if (!zones) {
    const elements = Int32Array.from({ length: problem.count }, (_, element) => element);
    return [{ problem, elements, groups: problem.minSizes.map((_, group) => group) }];
  }
  const elementsOf = indicesByZone(zones.ofElement);
  return Array.from(indicesByZone(zones.ofGroup), ([zone, groups]) =>
    restrict(problem, Int32Array.from(groups), Int32Array.from(elementsOf.get(zone) ?? [])),
  );
}

/** Writes a part's solution into the whole's. */
export function pasteInto(whole: Int32Array, part: Part, groups: Int32Array): void {
  groups.forEach((group, element) => (whole[part.elements[element]] = part.groups[group]));
}
