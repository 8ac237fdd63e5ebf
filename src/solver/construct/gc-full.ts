import { UNASSIGNED } from '../problem.ts';
import { openGroups, type Construction } from './construction.ts';
import { appeal, mostOf, seedGroups } from './gc.ts';

/** GC, but each step places the element and group with the greatest D of all. */
export const gcFull: Construction = (grouping, random) =>
  function* () {
    const waiting = yield* seedGroups(grouping, random);
    // A group's favourite stays so until it is placed, as a group only changes by taking it.
    const favourites = new Int32Array(grouping.groupCount).fill(UNASSIGNED);
    const isWaiting = (element: number): boolean => grouping.groupOf[element] === UNASSIGNED;
    while (waiting.length > 0) {
      const open = openGroups(grouping);
      for (const group of open) {
        if (favourites[group] !== UNASSIGNED && isWaiting(favourites[group])) continue;
        favourites[group] = mostOf(waiting, (element) => appeal(grouping, element, group));
        yield waiting.length;
      }
      const group = mostOf(open, (other) => appeal(grouping, favourites[other], other));
      grouping.move(favourites[group], group);
      waiting.splice(waiting.indexOf(favourites[group]), 1);
      yield grouping.count + open.length;
    }
  };
