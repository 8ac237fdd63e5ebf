import { pairValue } from '../pair-values.ts';
import { Partition } from '../partition.ts';
import { isBetter, isPinned, largestSize, sizeWeight } from '../problem.ts';
import type { Run, Task, Workpiece } from '../run.ts';

/** Without a limit, a descent ends after this many vain tries per element, or this much work. */
const PATIENCE = 3;
const MOST_WORK = 2_000_000_000;

/** Per element: about a dozen tries in teams of four. */
const OPENING_WORK = 600;

/** The work of one pair's value, without a table. */
const PAIR_WORK = 3;

/** The work between two pauses. */
const STEP_WORK = 5000;

/** Random swaps, priced straight from the members and kept when they gain. It needs no table. */
class DirectSwaps extends Partition implements Workpiece {
  objective: number;
  /** The tries since the last gain. */
  idle = 0;

  constructor(private readonly run: Run) {
    super(run.problem, largestSize(run.problem));
    this.objective = run.best.objective;
  }

  /** Returns the work done. */
  trySome(): number {
    const { problem, groupOf, sizes } = this;
    const { random } = this.run;
    let work = 0;
    while (work < STEP_WORK) {
      const i = random.below(problem.count);
      const j = random.below(problem.count);
      work += 2 * PAIR_WORK * (sizes[groupOf[i]] + sizes[groupOf[j]]);
      this.idle++;
      if (groupOf[i] === groupOf[j] || isPinned(problem, i) || isPinned(problem, j)) continue;
      const objective = this.objective + this.gainOfTrade(i, j) + this.gainOfTrade(j, i);
      const broken = this.broken + this.breachesOfSwap(i, j);
      if (!isBetter({ objective, broken }, this)) continue;
      this.swap(i, j);
      this.objective = objective;
      this.idle = 0;
    }
    return work;
  }

  /** The change in one group's value when `leaving` gives its place to `joining`. */
  private gainOfTrade(leaving: number, joining: number): number {
    const { problem, members, sizes, capacity, groupOf } = this;
    const { pairs, count } = problem;
    const group = groupOf[leaving];
    let gain = 0;
    for (let slot = group * capacity, end = slot + sizes[group]; slot < end; slot++) {
      const other = members[slot];
      if (other === leaving) continue;
      gain += pairValue(pairs, count, joining, other) - pairValue(pairs, count, leaving, other);
    }
    return gain * sizeWeight(problem, sizes[group]);
  }
}

function* swapWhile(run: Run, goesOn: (swaps: DirectSwaps) => boolean): Task {
  const swaps = new DirectSwaps(run);
  const { groups } = run.best;
  for (let element = 0; element < groups.length; element++) {
    swaps.move(element, groups[element]);
    if (swaps.hasTerms) yield swaps.sizes[groups[element]];
  }
  run.current = swaps;
  while (goesOn(swaps)) yield swaps.trySome();
  run.offer(swaps);
}

/** Gives a large class most of its gain in less time than its first table takes to build. */
export function openQuickly(run: Run): Task {
  const until = run.work + OPENING_WORK * run.problem.count;
  return swapWhile(run, () => run.work < until && run.budget.spent < 1);
}

/** For groups so large that no table of even two fits. They all resemble the whole anyway. */
export function descendWideGroups(run: Run): Task {
  const { problem, budget } = run;
  return swapWhile(
    run,
    ({ idle }) => budget.limited || (idle < PATIENCE * problem.count && run.work < MOST_WORK),
  );
}
