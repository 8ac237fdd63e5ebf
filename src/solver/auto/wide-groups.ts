import { pairValue } from '../pair-values.ts';
import { Partition } from '../partition.ts';
import { isBetter, isPinned, sizeWeight } from '../problem.ts';
import type { Run, Task } from '../run.ts';

/** Without a limit, it stops after this many tries per element without a gain, or this much work. */
const PATIENCE = 3;
const MOST_WORK = 2_000_000_000;

/** The change in one group's value when `leaving` gives its place to `joining`. */
function gainOfTrade(partition: Partition, leaving: number, joining: number): number {
  const { problem, members, sizes, capacity, groupOf } = partition;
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

/**
 * For groups so large that no table of even two of them fits: random swaps, priced from the members
 * and kept when they gain. Such groups all resemble the whole, so little is left to anneal.
 */
export function* descendWideGroups(run: Run): Task {
  const { problem, random, budget } = run;
  const partition = new Partition(
    problem,
    problem.maxSizes.reduce((most, size) => Math.max(most, size)),
  );
  for (const [element, group] of run.best.groups.entries()) {
    partition.move(element, group);
    yield partition.hasTerms ? partition.sizes[group] : 1;
  }
  const { groupOf, sizes } = partition;
  for (
    let idle = 0;
    budget.limited || (idle < PATIENCE * problem.count && run.work < MOST_WORK);
    idle++
  ) {
    const [i, j] = [random.below(problem.count), random.below(problem.count)];
    yield 8 * (sizes[groupOf[i]] + sizes[groupOf[j]]);
    if (groupOf[i] === groupOf[j] || isPinned(problem, i) || isPinned(problem, j)) continue;
    const swapped = {
      objective: run.best.objective + gainOfTrade(partition, i, j) + gainOfTrade(partition, j, i),
      broken: partition.broken + partition.breachesOfSwap(i, j),
    };
    if (!isBetter(swapped, run.best)) continue;
    partition.swap(i, j);
    run.offer({ ...swapped, groupOf, isLegal: () => true });
    idle = 0;
  }
}
