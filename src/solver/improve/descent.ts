import type { Improvement } from './improvement.ts';
import { Neighbourhood } from './neighbourhood.ts';
import type { Pivot } from './pivots.ts';

/** Makes the pivot's swaps until none improves. */
export function descent(pivot: Pivot): Improvement {
  return (grouping) =>
    function* (k) {
      // Swaps cannot change a size, so relaxed bounds would mean nothing without insertions.
      const moves = new Neighbourhood(grouping, k > 0 ? k : null);
      for (;;) {
        moves.clear(0);
        yield* pivot(moves);
        if (!moves.improves) return;
        moves.apply();
        yield grouping.count;
      }
    };
}
