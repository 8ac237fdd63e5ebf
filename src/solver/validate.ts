import { floorSizes } from './deal.ts';
import type { SearchOptions } from './options.ts';
import { ProblemError, UNASSIGNED, type Problem } from './problem.ts';

function need(holds: boolean, message: string): void {
  if (!holds) throw new ProblemError(message);
}

const total = (sizes: Int32Array): number => sizes.reduce((sum, size) => sum + size, 0);

/** Refuses a problem whose parts do not fit each other. */
export function checkShape({ count, minSizes, maxSizes, pairs, pins, zones }: Problem): void {
  need(minSizes.length > 0, 'There must be at least one group.');
  need(minSizes.length === maxSizes.length, 'Every group needs both a least and a greatest size.');
  minSizes.forEach((min, group) => {
    const max = maxSizes[group];
    need(min >= 0 && min <= max, `Group ${group + 1} cannot hold from ${min} to ${max} elements.`);
  });
  if (pairs.kind === 'matrix') {
    const { length } = pairs.values;
    need(length === count ** 2, `${count} elements need ${count ** 2} pair values, not ${length}.`);
  }
  if (zones) {
    const served = new Set(zones.ofGroup);
    need(
      zones.ofElement.every((zone) => served.has(zone)),
      'A zone has elements but no group.',
    );
  }
  pins?.forEach((group, element) => {
    if (group === UNASSIGNED) return;
    const exists = group >= 0 && group < minSizes.length;
    need(
      exists && zones?.ofGroup[group] === zones?.ofElement[element],
      `Element ${element} is pinned to group ${group}, which it cannot join.`,
    );
  });
}

/** Refuses a problem without zones that has no legal solution. */
export function checkSizes(problem: Problem): void {
  const { count, maxSizes } = problem;
  const floors = floorSizes(problem);
  floors.forEach((floor, group) => {
    const max = maxSizes[group];
    need(floor <= max, `${floor} elements are pinned to a group that holds at most ${max}.`);
  });
  const [least, most] = [total(floors), total(maxSizes)];
  need(least <= count, `The groups need at least ${least} elements, and there are ${count}.`);
  need(most >= count, `The groups hold at most ${most} elements, and there are ${count}.`);
}

export function checkOptions(options: SearchOptions): void {
  for (const name of ['seconds', 'iterations', 'tenure', 'patience', 'kMax'] as const) {
    const value = options[name] ?? 0;
    need(Number.isFinite(value) && value >= 0, `${name} must be 0 or more, not ${value}.`);
  }
  const { seed = 0 } = options;
  need(Number.isSafeInteger(seed), `The seed must be a whole number, not ${seed}.`);
}
