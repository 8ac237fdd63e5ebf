import type { Construction } from '../construct/construction.ts';
import { Grouping } from '../grouping.ts';
import type { Improvement } from '../improve/improvement.ts';
import { restore, snapshot, unwatched } from '../improve/snapshot.ts';
import { buildMatrix } from '../matrix.ts';
import type { Solution } from '../problem.ts';
import type { Run, Task } from '../run.ts';

export interface Parts {
  readonly construction: Construction;
  readonly improvement: Improvement;
}

/** A way of combining a construction and an improvement into a search. */
export type Strategy = (run: Run, parts: Parts) => Task;

/** The steps that strategies are written in. All act on the one grouping. */
export interface Steps {
  readonly grouping: Grouping;
  readonly construct: () => Task;
  /** Improves with the size bounds relaxed by `k`, offers the result to the run and returns it. */
  readonly improve: (k: number) => Task<Solution>;
  readonly load: (groups: Int32Array) => Task;
}

export function* prepare(run: Run, parts: Parts, kMax = 0): Task<Steps> {
  const grouping = new Grouping(run.problem, yield* buildMatrix(run.problem), kMax);
  const construct = parts.construction(grouping, run.random);
  const improve = parts.improvement(grouping, run);
  return {
    grouping,
    *construct() {
      run.current = null;
      grouping.reset();
      yield* construct();
      run.current = grouping;
    },
    *improve(k) {
      run.k = k;
      yield* improve(k);
      run.offer(grouping);
      yield grouping.count;
      return snapshot(grouping);
    },
    load: (groups) => unwatched(run, restore(grouping, groups)),
  };
}
