import type { Grouping } from '../grouping.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import { openGroups, unassigned, type Construction } from './construction.ts';

/** The paper's D: an element's mean distance to a group's members. */
export function meanDistance(grouping: Grouping, element: number, group: number): number {
  return grouping.links[group * grouping.count + element] / Math.max(1, grouping.sizes[group]);
}

/** D, less the cost of any rule that joining the group would break. */
export function appeal(grouping: Grouping, element: number, group: number): number {
  const distance = meanDistance(grouping, element, group);
  if (!grouping.hasTerms) return distance;
  return distance - grouping.penalty * grouping.breachesOfMove(element, group);
}

/** The first of the items that is worth the most. */
export function mostOf(items: readonly number[], worth: (item: number) => number): number {
  let found = items[0];
  let most = -Infinity;
  for (const item of items) {
    const value = worth(item);
    if (value > most) [found, most] = [item, value];
  }
  return found;
}

/**
 * Step 1 of figure 4: a random element starts each empty group. Returns the rest, in random order.
 * A group that may stay empty gets one only while the minimums leave some to spare.
 */
export function* seedGroups(grouping: Grouping, random: Random): Task<number[]> {
  const { sizes, problem } = grouping;
  const waiting = unassigned(grouping, random);
  let spare = sizes.reduce(
    (left, size, group) => left - Math.max(size, problem.minSizes[group]),
    grouping.count,
  );
  let seeds = 0;
  for (let group = 0; group < sizes.length; group++) {
    if (sizes[group] > 0 || problem.maxSizes[group] === 0) continue;
    if (problem.minSizes[group] === 0 && spare-- <= 0) continue;
    grouping.move(waiting[seeds++], group);
    yield grouping.count;
  }
  return waiting.slice(seeds);
}

/** Steps 2 and 3 of figure 4: each element in turn joins the open group that suits it best. */
function* placeGreedily(grouping: Grouping, elements: readonly number[]): Task {
  for (const element of elements) {
    const open = openGroups(grouping);
    const group = mostOf(open, (other) => appeal(grouping, element, other));
    grouping.move(element, group);
    yield grouping.count + open.length;
  }
}

/** The greedy construction (figure 4). */
export const gc: Construction = (grouping, random) =>
  function* () {
    yield* placeGreedily(grouping, yield* seedGroups(grouping, random));
  };
