import { lowestBit } from '../bits.ts';
import { UNASSIGNED, type Problem } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import { score } from '../score.ts';
import { countCandidates, listCandidates, type Candidates } from './candidates.ts';
import { CoverSearch } from './cover.ts';
import { relax } from './relaxation.ts';

/** These take about 80 MB. */
const MOST_CANDIDATES = 3_000_000;

/** With few elements left unpinned, the table of every pair is what limits the count. */
const LARGEST_COUNT = 1000;

/** The first round looks only for solutions within this share of the gap under the ceiling. */
const FIRST_SHARE = 1 / 16;

/** Whether `branchAndBound` takes the problem on. Its work is at least 20 per candidate. */
export function isProvable(problem: Problem, mostCandidates = MOST_CANDIDATES): boolean {
  return problem.count <= LARGEST_COUNT && countCandidates(problem) <= mostCandidates;
}

function assemble(problem: Problem, candidates: Candidates, chosen: readonly number[]): Int32Array {
  const { free, kinds, kindOf, masks } = candidates;
  const groups = problem.pins?.slice() ?? new Int32Array(problem.count).fill(UNASSIGNED);
  const filled = kinds.map(() => 0);
  for (const candidate of chosen) {
    const group = kinds[kindOf[candidate]].groups[filled[kindOf[candidate]]++];
    for (let mask = masks[candidate]; mask !== 0; mask &= mask - 1) {
      groups[free[lowestBit(mask)]] = group;
    }
  }
  return groups;
}

/**
 * Proves the optimum of a problem that `isProvable`, and sets `run.optimal`. Until then it lowers
 * `run.bound`. It starts from `run.best`, and another task may improve that between its steps.
 *
 * A score is a sum over groups, so it lists every possible group, bounds the choice among them by
 * linear programming, and branches on the group of one element at a time.
 */
export function* branchAndBound(run: Run): Task {
  const { problem } = run;
  const candidates = yield* listCandidates(problem);
  const { ceiling, losses } = yield* relax(candidates, run.random);
  const { penalty } = candidates;
  const rounding = (): number => 1e-10 * (Math.abs(run.best.objective) + penalty);
  /** A solution that is better than the best loses less than this. */
  const gap = (): number => ceiling - (run.best.objective - penalty * run.best.broken) - rounding();
  const found = (chosen: readonly number[]): number => {
    const groups = assemble(problem, candidates, chosen);
    run.adopt({ ...score(problem, groups), groups });
    return gap();
  };

  // Widening by rounds spares a search under a poor best, and tightens the bound on the way.
  let searched = 0;
  let allowance = FIRST_SHARE * Math.min(gap(), penalty * FIRST_SHARE ** 2);
  while (searched < gap()) {
    const bound = ceiling - searched + penalty * run.best.broken + rounding();
    run.bound = Math.min(run.bound ?? Infinity, bound);
    const limit = Math.min(allowance, gap());
    yield* new CoverSearch(candidates, losses, limit, found).search();
    searched = limit;
    allowance *= 2;
  }
  run.optimal = true;
}
