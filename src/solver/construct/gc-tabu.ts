import type { Grouping } from '../grouping.ts';
import type { Task } from '../run.ts';
import { openGroups, type Construction } from './construction.ts';
import { appeal, meanDistance, mostOf, seedGroups } from './gc.ts';

/** How far the memory may shift D, as a share of D's range over the open groups. */
const MEMORY_WEIGHT = 0.1;

/** The paper's freq and quality: how often each pair was together, and in how good a solution. */
export class PairMemory {
  private readonly frequency: Uint32Array;
  private readonly valueSums: Float64Array;
  private mostFrequent = 1;
  private worst = Infinity;
  private best = -Infinity;

  constructor(private readonly grouping: Grouping) {
    this.frequency = new Uint32Array(grouping.count ** 2);
    this.valueSums = new Float64Array(grouping.count ** 2);
  }

  /** Remembers the grouping as it stands. */
  *record(): Task {
    const { count, groupOf, members, sizes, capacity, value } = this.grouping;
    this.worst = Math.min(this.worst, value);
    this.best = Math.max(this.best, value);
    for (let element = 0; element < count; element++) {
      const group = groupOf[element];
      for (let slot = group * capacity; slot < group * capacity + sizes[group]; slot++) {
        if (members[slot] === element) continue;
        const pair = element * count + members[slot];
        this.valueSums[pair] += value;
        this.mostFrequent = Math.max(this.mostFrequent, ++this.frequency[pair]);
      }
      yield sizes[group];
    }
  }

  /** The mean over the group's members of quality (-½ to ½) less frequency (0 to 1). */
  favour(element: number, group: number): number {
    const { count, members, sizes, capacity } = this.grouping;
    const range = this.best - this.worst;
    let sum = 0;
    for (let slot = group * capacity; slot < group * capacity + sizes[group]; slot++) {
      const pair = element * count + members[slot];
      const times = this.frequency[pair];
      if (times === 0) continue;
      if (range > 0) sum += (this.valueSums[pair] / times - this.worst) / range - 0.5;
      sum -= times / this.mostFrequent;
    }
    return sum / Math.max(1, sizes[group]);
  }
}

function distanceRange(grouping: Grouping, element: number, groups: readonly number[]): number {
  let least = Infinity;
  let most = -Infinity;
  for (const group of groups) {
    const distance = meanDistance(grouping, element, group);
    least = Math.min(least, distance);
    most = Math.max(most, distance);
  }
  return most - least;
}

/** GC, drawn to pairs that earlier constructions seldom joined, or joined with good results. */
export const gcTabu: Construction = (grouping, random) => {
  const memory = new PairMemory(grouping);
  return function* () {
    for (const element of yield* seedGroups(grouping, random)) {
      const open = openGroups(grouping);
      const weight = MEMORY_WEIGHT * distanceRange(grouping, element, open);
      const worth = (group: number): number =>
        appeal(grouping, element, group) + weight * memory.favour(element, group);
      grouping.move(element, mostOf(open, worth));
      yield 2 * grouping.count;
    }
    yield* memory.record();
  };
};
