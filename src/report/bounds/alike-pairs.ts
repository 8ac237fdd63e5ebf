import { sumOf } from '../../classroom/lists.ts';
import { pairsAmong } from '../../classroom/students.ts';

// An alike pair is two teammates with a value in common. `counts` says how many students hold each
// value, and `sizes` fall.

/** The fewest alike pairs: each value is dealt round the teams that still have room. */
export function fewestAlikePairs(counts: readonly number[], sizes: readonly number[]): number {
  return sumOf(counts, (count) => {
    let pairs = 0;
    let open = sizes.length;
    for (let lap = 0, left = count; left > 0; lap++, left -= open) {
      while (sizes[open - 1] <= lap) open--;
      pairs += lap * Math.min(left, open);
    }
    return pairs;
  });
}

/** How one value's students split when they fill the largest teams first. */
function clumps(count: number, sizes: readonly number[]): number[] {
  const pieces: number[] = [];
  for (let team = 0, left = count; left > 0; left -= sizes[team++]) {
    pieces.push(Math.min(left, sizes[team]));
  }
  return pieces;
}

/** The most alike pairs. `exclusive` says that no student holds two values. */
export function mostAlikePairs(
  counts: readonly number[],
  sizes: readonly number[],
  exclusive: boolean,
): number {
  const pieces = counts.flatMap((count) => clumps(count, sizes));
  if (!exclusive) return sumOf(pieces, pairsAmong);

  // The k largest clumps hold no more students than the k largest teams, and uneven clumps give
  // the most pairs (Karamata's inequality).
  pieces.sort((a, b) => b - a);
  let [pairs, seats, clumped, placed] = [0, 0, 0, 0];
  for (let k = 0; k < Math.max(pieces.length, sizes.length); k++) {
    seats += sizes.at(k) ?? 0;
    clumped += pieces.at(k) ?? 0;
    const piece = Math.min(seats, clumped) - placed;
    pairs += pairsAmong(piece);
    placed += piece;
  }
  return pairs;
}
