import type { Grouping } from '../grouping.ts';
import { isBetter, isPinned, UNASSIGNED } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import { bestAssignment } from './assignment.ts';
import type { Improvement } from './improvement.ts';
import { unwatched } from './snapshot.ts';

/** Takes out elements of different groups, and puts one back in each place, in the best way. */
export function* reassign(grouping: Grouping, elements: readonly number[]): Task {
  const groups = elements.map((element) => grouping.groupOf[element]);
  const size = elements.length;
  for (const element of elements) {
    grouping.move(element, UNASSIGNED);
    yield grouping.count;
  }
  const gains = new Float64Array(size * size);
  for (const [row, element] of elements.entries()) {
    groups.forEach((group, at) => (gains[row * size + at] = grouping.priceMove(element, group)));
    yield size;
  }
  for (const [column, row] of (yield* bestAssignment(gains, size)).entries()) {
    grouping.move(elements[row], groups[column]);
    yield grouping.count;
  }
}

/** Random sets of one unpinned element from each group, until every such element has been in one. */
function* drawSets(grouping: Grouping, random: Random): Generator<number[]> {
  const { members, sizes, capacity, groupOf, problem } = grouping;
  const isFree = (element: number): boolean => !isPinned(problem, element);
  const drawn = new Uint8Array(grouping.count);
  for (const first of random.permutation(grouping.count).filter(isFree)) {
    if (drawn[first]) continue;
    const set = [first];
    sizes.forEach((size, group) => {
      const free = members.subarray(group * capacity, group * capacity + size).filter(isFree);
      const fresh = free.filter((element) => !drawn[element]);
      const choice = fresh.length > 0 ? fresh : free;
      if (group !== groupOf[first] && choice.length > 0)
        set.push(choice[random.below(choice.length)]);
    });
    for (const element of set) drawn[element] = 1;
    yield set;
  }
}

/** Arani and Lotfi's improvement: rebuilds until a round that takes out everyone gains nothing. */
export const rebuild: Improvement = (grouping, run) =>
  function* () {
    for (let gained = true; gained;) {
      const before = { objective: grouping.objective, broken: grouping.broken };
      for (const set of drawSets(grouping, run.random)) {
        yield* unwatched(run, reassign(grouping, set));
        run.offer(grouping);
        yield grouping.count;
      }
      gained = isBetter(grouping, before);
    }
  };
