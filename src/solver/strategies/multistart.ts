import type { Run, Task } from '../run.ts';
import { prepare, type Parts } from './strategy.ts';

/** Constructs and improves, again and again. The run keeps the best. */
export function* multistart(run: Run, parts: Parts): Task {
  const { construct, improve } = yield* prepare(run, parts);
  for (;;) {
    yield* construct();
    yield* improve(0);
  }
}
