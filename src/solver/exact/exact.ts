import type { Method, Task } from '../run.ts';
import { neighbourBound } from './bound.ts';
import { branchAndBound, isProvable } from './branch-and-bound.ts';

/** Without a limit, the proof is given up after this much work: some ten seconds. */
const PATIENT_WORK = 1_000_000_000;

/** The proof gets this many times the work of the search beside it. */
const PROOF_SHARE = 8;

/** Branch and bound, beside a heuristic that supplies good solutions until the proof is done. */
export function exact(heuristic: Method): Method {
  return function* (run): Task {
    const search = heuristic(run);
    run.bound = yield* neighbourBound(run.problem);
    if (isProvable(run.problem)) {
      run.endsItself = true;
      let lead = 0;
      for (const work of branchAndBound(run)) {
        yield work;
        for (lead += work; lead > 0;) {
          const searched = search.next().value ?? lead;
          lead -= PROOF_SHARE * searched;
          yield searched;
        }
        if (!run.budget.limited && run.work > PATIENT_WORK) return;
      }
    } else {
      yield* search;
    }
  };
}
