import { pairValue } from '../pair-values.ts';
import { groupValue, type Problem } from '../problem.ts';
import type { Task } from '../run.ts';

/**
 * An upper bound on the objective of any problem. Each element owns an equal share of its group's
 * size pull and half of its own pairs, and can do no better than its greatest pair values.
 */
export function* neighbourBound(problem: Problem): Task<number> {
  const { count, pairs, minSizes, maxSizes } = problem;
  const isPossible = new Uint8Array(count + 1);
  minSizes.forEach((min, group) => isPossible.fill(1, min, maxSizes[group] + 1));
  const largest = isPossible.lastIndexOf(1);
  const row = new Float64Array(count);
  let bound = 0;
  for (let element = 0; element < count; element++) {
    for (let other = 0; other < count; other++) {
      row[other] = other === element ? -Infinity : pairValue(pairs, count, element, other);
    }
    row.sort();
    let best = -Infinity;
    for (let size = 1, sum = 0; size <= largest; sum += row[count - size++]) {
      if (isPossible[size])
        best = Math.max(best, groupValue(problem, size, (sum * size) / 2) / size);
    }
    bound += best;
    yield count;
  }
  return bound;
}
