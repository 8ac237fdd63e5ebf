import { placeAtRandom } from '../construct/random.ts';
import type { Grouping } from '../grouping.ts';
import { restore, snapshot, unwatched } from '../improve/snapshot.ts';
import { isBetter, isPinned, UNASSIGNED, type Solution } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Run, Task } from '../run.ts';
import { repair } from './repair.ts';
import { prepare, type Parts } from './strategy.ts';

const POPULATION = 10;
const MUTATION_CHANCE = 0.1;

/** A parent, with a chance in proportion to its value. Values under zero are shifted up to it. */
export function spinWheel(values: readonly number[], random: Random): number {
  const floor = Math.min(0, ...values);
  let left = random.fraction() * values.reduce((sum, value) => sum + value - floor, 0);
  const found = values.findIndex((value) => (left -= value - floor) < 0);
  return found < 0 ? random.below(values.length) : found;
}

/**
 * Falkenauer's crossover: the donor's groups from `from` to `to - 1` replace the host's, whole.
 * Their members leave the host's other groups, and those that they displace are left unassigned.
 */
export function cross(host: Int32Array, donor: Int32Array, from: number, to: number): Int32Array {
  const isDonated = (group: number): boolean => group >= from && group < to;
  return host.map((group, element) => {
    if (isDonated(donor[element])) return donor[element];
    return isDonated(group) ? UNASSIGNED : group;
  });
}

/** Falkenauer's mutation: a group is dissolved. */
function mutate(child: Int32Array, { problem, groupCount }: Grouping, random: Random): Int32Array {
  const dissolved = random.below(groupCount);
  return child.map((group, element) =>
    group === dissolved && !isPinned(problem, element) ? UNASSIGNED : group,
  );
}

/** Loads a child and makes it legal. */
function* complete(child: Int32Array, grouping: Grouping, random: Random): Task {
  // Starting afresh keeps rounding from building up over the generations.
  grouping.reset();
  yield* restore(grouping, child);
  yield* placeAtRandom(grouping, random);
  yield* repair(grouping, random);
}

/** The best solutions, one of each score: copies of the best would soon be all that is left. */
export function survivors(solutions: readonly Solution[]): Solution[] {
  return solutions
    .toSorted((a, b) => a.broken - b.broken || b.objective - a.objective)
    .filter((solution, at, sorted) => at === 0 || isBetter(sorted[at - 1], solution))
    .slice(0, POPULATION);
}

/** The memetic algorithm of Fan, Chen, Ma and Zeng: figure 3, with its step numbers. */
export function* lsga(run: Run, parts: Parts): Task {
  const { grouping, construct, improve } = yield* prepare(run, parts);
  const { random } = run;
  const valueOf = ({ objective, broken }: Solution): number =>
    objective - grouping.penalty * broken;
  let population: Solution[] = [];
  while (population.length < POPULATION) {
    yield* construct(); // 1
    population.push(snapshot(grouping));
  }
  for (;;) {
    const values = population.map(valueOf); // 2
    const parent = (): Int32Array => population[spinWheel(values, random)].groups; // 3a
    const offspring: Solution[] = [];
    while (offspring.length < POPULATION) {
      const from = random.below(grouping.groupCount);
      const to = from + 1 + random.below(grouping.groupCount - from);
      let child = cross(parent(), parent(), from, to); // 3b
      if (random.fraction() < MUTATION_CHANCE) child = mutate(child, grouping, random); // 3c
      yield* unwatched(run, complete(child, grouping, random)); // 3d
      offspring.push(yield* improve(0)); // 3e
    }
    population = survivors([...population, ...offspring]); // 4
  }
}
