import type { Grouping } from '../grouping.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import { openGroups, unassigned, type Construction } from './construction.ts';

/** Puts each unassigned element in an open group chosen at random. */
export function* placeAtRandom(grouping: Grouping, random: Random): Task {
  for (const element of unassigned(grouping, random)) {
    const open = openGroups(grouping);
    grouping.move(element, open[random.below(open.length)]);
    yield grouping.count;
  }
}

export const randomConstruction: Construction = (grouping, random) => () =>
  placeAtRandom(grouping, random);
