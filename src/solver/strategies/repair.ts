import { groupsUnder, openGroups } from '../construct/construction.ts';
import type { Grouping } from '../grouping.ts';
import { isPinned } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';

/** The elements that are free to leave a group whose size is over its entry in `limits`. */
function surplus({ count, groupOf, sizes, problem }: Grouping, limits: Int32Array): number[] {
  const elements: number[] = [];
  for (let element = 0; element < count; element++) {
    const group = groupOf[element];
    if (sizes[group] > limits[group] && !isPinned(problem, element)) elements.push(element);
  }
  return elements;
}

/**
 * The paper's repair: random elements go from groups that are over to groups that are short. If
 * none is short, any group with room takes them; if none is over, any above its minimum gives.
 */
export function* repair(grouping: Grouping, random: Random): Task {
  const { minSizes, maxSizes } = grouping.problem;
  for (;;) {
    let leavers = surplus(grouping, maxSizes);
    if (leavers.length === 0) {
      if (groupsUnder(grouping, minSizes).length === 0) return;
      leavers = surplus(grouping, minSizes);
    }
    const takers = openGroups(grouping);
    grouping.move(leavers[random.below(leavers.length)], takers[random.below(takers.length)]);
    yield 2 * grouping.count;
  }
}
