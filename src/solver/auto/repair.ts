import type { Grouping } from '../grouping.ts';
import { isPinned } from '../problem.ts';
import type { Task } from '../run.ts';

/** Makes the best move from any of some groups to any of others. Returns the work done. */
function moveBest(grouping: Grouping, donors: number[], receivers: number[]): number {
  const { members, sizes, capacity, problem } = grouping;
  let best = { price: -Infinity, element: -1, to: -1 };
  let work = grouping.count / 4;
  for (const from of donors) {
    for (let slot = from * capacity, end = slot + sizes[from]; slot < end; slot++) {
      const element = members[slot];
      if (isPinned(problem, element)) continue;
      for (const to of receivers) {
        const price = grouping.priceMove(element, to, best.price);
        if (price > best.price) best = { price, element, to };
      }
      work += 4 * receivers.length;
    }
  }
  grouping.move(best.element, best.to);
  return work;
}

/**
 * Brings every size within the given bounds, by the cheapest move each time. The lower bounds must
 * cover each group's pins.
 */
export function* repairGreedily(grouping: Grouping, least: Int32Array, most: Int32Array): Task {
  const { sizes } = grouping;
  const groups = Array.from(sizes.keys());
  const short = (): number[] => groups.filter((group) => sizes[group] < least[group]);
  for (const group of groups) {
    while (sizes[group] > most[group]) {
      const needy = short();
      const open = needy.length > 0 ? needy : groups.filter((other) => sizes[other] < most[other]);
      yield moveBest(grouping, [group], open);
    }
  }
  for (const group of short()) {
    while (sizes[group] < least[group]) {
      const donors = groups.filter((other) => sizes[other] > least[other]);
      yield moveBest(grouping, donors, [group]);
    }
  }
}
