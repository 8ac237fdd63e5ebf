import { pinnedCounts } from '../deal.ts';
import { buildMatrix } from '../matrix.ts';
import { Partition } from '../partition.ts';
import { groupValue, isPinned, UNASSIGNED, type Problem } from '../problem.ts';
import type { Task } from '../run.ts';

/** A set of unpinned elements is the bits of one integer. */
const MOST_FREE = 32;

/** Groups that are interchangeable: the same bounds and no pins. Any other is a kind of its own. */
export interface Kind {
  readonly groups: number[];
  /** How many unpinned elements such a group can take. */
  readonly least: number;
  readonly most: number;
}

/** Every set of unpinned elements that could fill a group of each kind, with its score. */
export interface Candidates {
  /** Bit b of a mask stands for element `free[b]`. */
  readonly free: readonly number[];
  readonly kinds: readonly Kind[];
  readonly kindOf: Uint16Array;
  readonly masks: Int32Array;
  /** The group's objective, less `penalty` for each broken rule. */
  readonly values: Float64Array;
  /** More than the objectives of any two solutions can differ by. */
  readonly penalty: number;
}

function freeElements(problem: Problem): number[] {
  const all = Array.from({ length: problem.count }, (_, element) => element);
  return all.filter((element) => !isPinned(problem, element));
}

function groupKinds(problem: Problem, freeCount: number): Kind[] {
  const kinds = new Map<string, Kind>();
  pinnedCounts(problem).forEach((pinned, group) => {
    const least = Math.max(0, problem.minSizes[group] - pinned);
    const most = Math.min(freeCount, problem.maxSizes[group] - pinned);
    const key = pinned > 0 ? `${group}` : `${least}-${most}`;
    const kind = kinds.get(key) ?? { groups: [], least, most };
    kind.groups.push(group);
    kinds.set(key, kind);
  });
  // What the other groups must take, and can take, narrows each range.
  const list = [...kinds.values()];
  const spare = list.reduce((left, kind) => left - kind.least * kind.groups.length, freeCount);
  const room = list.reduce((left, kind) => left + kind.most * kind.groups.length, -freeCount);
  return list.map(({ groups, least, most }) => ({
    groups,
    least: Math.max(least, most - room),
    most: Math.min(most, least + spare),
  }));
}

/** How many candidates the problem has, or Infinity when they cannot be listed. */
export function countCandidates(problem: Problem): number {
  const { length } = freeElements(problem);
  if (length > MOST_FREE) return Infinity;
  let total = 0;
  for (const { least, most } of groupKinds(problem, length)) {
    for (let size = 0, ways = 1; size <= most; size++) {
      if (size >= least) total += ways;
      ways = (ways * (length - size)) / (size + 1);
    }
  }
  return total;
}

/** Fills one group with each candidate in turn, and hands on its mask and its sum of pairs. */
function* fillEveryWay(
  partition: Partition,
  matrix: Float64Array,
  free: readonly number[],
  { groups: [group], least, most }: Kind,
  visit: (mask: number, pairSum: number) => void,
): Task {
  const { problem, members, sizes, capacity } = partition;
  const link = (element: number, size: number): number => {
    let sum = 0;
    for (let at = 0; at < size; at++) {
      sum += matrix[element * problem.count + members[group * capacity + at]];
    }
    return sum;
  };
  const pinned = members.subarray(group * capacity, group * capacity + sizes[group]);
  const pairSums = [pinned.reduce((sum, element, at) => sum + link(element, at), 0)];
  const chosen: number[] = [];
  let mask = 0;
  let next = 0;
  if (least === 0) visit(mask, pairSums[0]);
  for (let step = 1; ; step++) {
    const needed = Math.max(1, least - chosen.length);
    if (chosen.length < most && next + needed <= free.length) {
      pairSums[chosen.length + 1] = pairSums[chosen.length] + link(free[next], sizes[group]);
      partition.move(free[next], group);
      mask ^= 1 << next;
      chosen.push(next++);
      if (chosen.length >= least) visit(mask, pairSums[chosen.length]);
    } else {
      const last = chosen.pop();
      if (last === undefined) return;
      partition.move(free[last], UNASSIGNED);
      mask ^= 1 << last;
      next = last + 1;
    }
    if (step % 256 === 0) yield 256 * most;
  }
}

export function* listCandidates(problem: Problem): Task<Candidates> {
  const matrix = yield* buildMatrix(problem);
  const free = freeElements(problem);
  const kinds = groupKinds(problem, free.length);
  const partition = new Partition(problem, problem.count);
  problem.pins?.forEach((group, element) => partition.move(element, group));

  const length = countCandidates(problem);
  const [kindOf, masks] = [new Uint16Array(length), new Int32Array(length)];
  const [values, breaches] = [new Float64Array(length), new Int32Array(length)];
  let listed = 0;
  let penalty = 0;
  for (const [index, kind] of kinds.entries()) {
    const [group] = kind.groups;
    let [lowest, highest] = [Infinity, -Infinity];
    yield* fillEveryWay(partition, matrix, free, kind, (mask, pairSum) => {
      const value = groupValue(problem, partition.sizes[group], pairSum);
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
      kindOf[listed] = index;
      masks[listed] = mask;
      values[listed] = value;
      breaches[listed++] = partition.breachesOf[group];
    });
    penalty += 2 * (highest - lowest) * kind.groups.length;
  }
  penalty ||= 1;
  for (let at = 0; at < length; at++) values[at] -= penalty * breaches[at];
  return { free, kinds, kindOf, masks, values, penalty };
}
