import { levelSizes } from '../deal.ts';
import { branchAndBound, isProvable } from '../exact/branch-and-bound.ts';
import { countCandidates } from '../exact/candidates.ts';
import { isFlat } from '../pair-values.ts';
import { groupValue, isBetter } from '../problem.ts';
import type { Run, Task } from '../run.ts';

/** A proof is tried only where it should be quick, and is given up after this much work. */
const MOST_CANDIDATES = 45_000;
const MOST_WORK = 15_000_000;

/** The search first works this much per possible group: a proof from a poor best is slow. */
const HEAD_START = 1000;

/** The work after which a proof is worth a try. Each zone has its share of the time. */
export function proofDueAt({ problem, share }: Run): number {
  if (!isProvable(problem, MOST_CANDIDATES * Math.sqrt(share))) return Infinity;
  return HEAD_START * share * countCandidates(problem);
}

/** Tries to prove the best optimal, or to better it. */
export function* tryProof(run: Run): Task {
  const until = run.work + MOST_WORK * run.share;
  for (const work of branchAndBound(run)) {
    yield work;
    if (run.work > until) return;
  }
}

/** Where no pair is worth anything, level sizes with no broken rule cannot be bettered. */
export function isPlainlyOptimal({ problem, best }: Run): boolean {
  if (best.broken > 0 || !isFlat(problem.pairs)) return false;
  const objective = levelSizes(problem).reduce(
    (sum: number, size) => sum + groupValue(problem, size, 0),
    0,
  );
  return !isBetter({ objective, broken: 0 }, best);
}
