import type { Run } from '../run.ts';
import { breachCounter, wantedBy } from '../terms/index.ts';

/**
 * The groups in random order, except that one that breaks a rule is followed by those that its
 * members want to join. With `gather`, all that break a rule come first, so they can mend each other.
 */
function orderGroups(
  { problem, best, random }: Run,
  members: number[][],
  gather: boolean,
): number[] {
  const { terms = [] } = problem;
  const countBreaches = breachCounter(terms);
  const isBroken = members.map((list) => {
    const view = { members: Int32Array.from(list), groupOf: best.groups, from: 0, to: list.length };
    return countBreaches(view) > 0;
  });
  const shuffled = Array.from(random.permutation(members.length));
  const units = new Map<number, number[]>();
  const taken = new Set<number>();
  for (const group of shuffled.filter((candidate) => isBroken[candidate])) {
    if (taken.has(group)) continue;
    const wanted = members[group].flatMap((element) => wantedBy(terms, element));
    const linked = new Set([group, ...wanted.map((element) => best.groups[element])]);
    const unit = [...linked].filter((other) => !taken.has(other));
    for (const other of unit) taken.add(other);
    units.set(group, unit);
  }
  const rest = shuffled.filter((group) => !taken.has(group)).map((group) => [group]);
  const all = [...units.values(), ...rest];
  return (gather ? all : random.shuffle(all)).flat();
}

/** Deals the groups into blocks of about `size` elements, and of two groups at least. */
export function chooseBlocks(
  run: Run,
  members: number[][],
  size: number,
  gather: boolean,
): number[][] {
  const { count } = run.problem;
  const even = count / Math.ceil(count / size);
  const blocks: number[][] = [[]];
  let held = 0;
  for (const group of orderGroups(run, members, gather)) {
    if (held >= even && blocks[blocks.length - 1].length > 1) {
      blocks.push([]);
      held = 0;
    }
    blocks[blocks.length - 1].push(group);
    held += members[group].length;
  }
  // A group that is left over has nobody to trade with, and waits for the next deal.
  return blocks.filter((block) => block.length > 1);
}
