import { isBetter } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import { repair } from './repair.ts';
import { prepare, type Parts } from './strategy.ts';

export const K_MAX = 4;

/** Strategic oscillation: figure 5 of Gallego, Laguna, Martí and Duarte, with its step numbers. */
export function* oscillation(run: Run, parts: Parts): Task {
  const kMax = run.options.kMax ?? K_MAX;
  const { grouping, construct, improve, load } = yield* prepare(run, parts, kMax);
  for (;;) {
    yield* construct(); // 1
    let s = yield* improve(0); // 2
    let k = 1; // 3
    while (k <= kMax) {
      yield* load(s.groups);
      yield* improve(k); // 4
      yield* repair(grouping, run.random); // 5
      const next = yield* improve(0);
      if (isBetter(next, s))
        [s, k] = [next, 1]; // 6
      else k++;
    }
  }
}
