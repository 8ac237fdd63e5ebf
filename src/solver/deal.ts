import { isPinned, UNASSIGNED, type Problem } from './problem.ts';
import type { Random } from './random.ts';

export function pinnedCounts({ pins, minSizes }: Problem): Int32Array {
  const counts = new Int32Array(minSizes.length);
  for (const group of pins ?? []) if (group !== UNASSIGNED) counts[group]++;
  return counts;
}

/** The least that each group can hold, once its pins are counted. */
export function floorSizes(problem: Problem): Int32Array {
  return pinnedCounts(problem).map((pinned, group) => Math.max(pinned, problem.minSizes[group]));
}

/** Legal sizes that are as equal as the bounds allow. */
export function levelSizes(problem: Problem): Int32Array {
  const sizes = floorSizes(problem);
  let spare = sizes.reduce((left, size) => left - size, problem.count);
  for (let level = 0; spare > 0; level++) {
    for (let group = 0; group < sizes.length && spare > 0; group++) {
      if (sizes[group] !== level || level >= problem.maxSizes[group]) continue;
      sizes[group]++;
      spare--;
    }
  }
  return sizes;
}

/** A random legal solution of a problem without zones, in linear time. */
export function deal(problem: Problem, random: Random, sizes = levelSizes(problem)): Int32Array {
  const pinned = pinnedCounts(problem);
  const seats: number[] = [];
  sizes.forEach((size, group) => {
    for (let seat = pinned[group]; seat < size; seat++) seats.push(group);
  });
  random.shuffle(seats);
  const groups = problem.pins?.slice() ?? new Int32Array(problem.count);
  let next = 0;
  for (let element = 0; element < problem.count; element++) {
    if (!isPinned(problem, element)) groups[element] = seats[next++];
  }
  return groups;
}
