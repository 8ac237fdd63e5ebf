import type { Grouping } from '../grouping.ts';
import type { Task } from '../run.ts';
import type { Neighbourhood } from './neighbourhood.ts';

/**
 * A rule for choosing the next move, which it leaves in the neighbourhood. When no move improves,
 * it has seen them all, so the one left is the least harmful.
 */
export type Pivot = (moves: Neighbourhood) => Task;

/** A yield costs as much as a short scan, so small problems save up their work. */
const WORK_PER_YIELD = 2000;

/**
 * Visits the elements in turn, for one round at most, until one leaves a move that improves. Swaps
 * with those already visited have been priced, so `visit` is told how many are still ahead.
 */
function* sweep(
  moves: Neighbourhood,
  visit: (element: number, ahead: number) => number,
  whole = false,
): Task {
  let work = 0;
  for (let ahead = moves.grouping.count - 1; ahead >= 0 && (whole || !moves.improves); ahead--) {
    work += visit(moves.nextElement(), ahead);
    if (work < WORK_PER_YIELD) continue;
    yield work;
    work = 0;
  }
  yield work;
}

/** The other group that an element is farthest from in total. */
function farthestGroup({ links, count, groupOf, groupCount }: Grouping, element: number): number {
  let found = groupOf[element] === 0 ? 1 : 0;
  for (let group = found + 1; group < groupCount; group++) {
    if (group === groupOf[element]) continue;
    if (links[group * count + element] > links[found * count + element]) found = group;
  }
  return found;
}

/** Lotfi and Cerveny: each element's best swap with the group that it is farthest from. */
export const lc: Pivot = (moves) =>
  sweep(moves, (element) => {
    const { grouping } = moves;
    return grouping.groupCount + moves.scanGroup(element, farthestGroup(grouping, element));
  });

/** Lotfi, Cerveny and Weitz (figure 2): each element's best move. */
export const lcw: Pivot = (moves) =>
  sweep(moves, (element, ahead) => moves.scan(element, ahead, false));

/** First improvement. */
export const fi: Pivot = (moves) =>
  sweep(moves, (element, ahead) => moves.scan(element, ahead, true));

/** Best improvement: the best move of all. */
export const bi: Pivot = (moves) =>
  sweep(moves, (element, ahead) => moves.scan(element, ahead, false), true);
