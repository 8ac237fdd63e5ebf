import { isBetter } from '../problem.ts';
import type { Improvement } from './improvement.ts';
import { Neighbourhood, NOBODY, type Permit } from './neighbourhood.ts';
import type { Pivot } from './pivots.ts';
import { restore, snapshot, unwatched } from './snapshot.ts';

/** The paper's tabuTenure and maxIter, as shares of the element count. */
export const TENURE = 0.1;
export const PATIENCE = 0.5;

/**
 * Tabu search over swaps and insertions (section III). One iteration is one move: the pivot's, or
 * the least harmful when none improves.
 */
export function tabu(pivot: Pivot): Improvement {
  return (grouping, run) => {
    const { count, groupOf } = grouping;
    const tenure = Math.ceil((run.options.tenure ?? TENURE) * count);
    const patience = Math.ceil((run.options.patience ?? PATIENCE) * count);
    /** The last iteration in which an element may not go back to a group. */
    const barredUntil = new Float64Array(grouping.groupCount * count);

    return function* (k) {
      let best = snapshot(grouping);
      let iteration = 1;
      const isNewBest = (price: number): boolean =>
        grouping.value + price - (best.objective - grouping.penalty * best.broken) >
        1e-9 * (1 + Math.abs(grouping.value));
      const permit: Permit = (element, to, price) =>
        barredUntil[to * count + element] < iteration || isNewBest(price);
      const bar = (element: number): void => {
        if (element !== NOBODY)
          barredUntil[groupOf[element] * count + element] = iteration + tenure;
      };
      const moves = new Neighbourhood(grouping, k, permit);
      barredUntil.fill(0);

      for (let stalled = 0; stalled < patience; iteration++) {
        moves.clear(-Infinity);
        yield* pivot(moves);
        if (moves.element === NOBODY) break;
        if (!moves.improves) run.offer(grouping);
        bar(moves.element);
        bar(moves.partner);
        moves.apply();
        if (isBetter(grouping, best)) [best, stalled] = [snapshot(grouping), 0];
        else stalled++;
        yield count;
      }
      yield* unwatched(run, restore(grouping, best.groups));
    };
  };
}
