import type { Grouping } from '../grouping.ts';
import { UNASSIGNED } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';

/** Completes a grouping in which only the pinned elements are placed. */
export type Construct = () => Task;

/** Binds a construction to its grouping, so that it can remember earlier constructions. */
export type Construction = (grouping: Grouping, random: Random) => Construct;

/** The elements in no group, in random order. */
export function unassigned({ groupOf, count }: Grouping, random: Random): number[] {
  const elements: number[] = [];
  for (let element = 0; element < count; element++) {
    if (groupOf[element] === UNASSIGNED) elements.push(element);
  }
  return random.shuffle(elements);
}

/** The groups whose size is under their entry in `limits`. */
export function groupsUnder({ sizes }: Grouping, limits: Int32Array): number[] {
  const groups: number[] = [];
  for (let group = 0; group < sizes.length; group++) {
    if (sizes[group] < limits[group]) groups.push(group);
  }
  return groups;
}

/** Who may take the next element: the groups short of their minimum, then those with room. */
export function openGroups(grouping: Grouping): number[] {
  const short = groupsUnder(grouping, grouping.problem.minSizes);
  return short.length > 0 ? short : groupsUnder(grouping, grouping.problem.maxSizes);
}
