/** How often each item occurs, in order of first appearance. */
export type Tally<T = string> = ReadonlyMap<T, number>;

export function tally<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

export function total<T>(counts: Tally<T>, test: (item: T) => boolean = () => true): number {
  let sum = 0;
  for (const [item, count] of counts) if (test(item)) sum += count;
  return sum;
}

/** The share of occurrences that pass `test`; 0 when there are none. */
export function share<T>(counts: Tally<T>, test: (item: T) => boolean): number {
  return total(counts, test) / Math.max(1, total(counts));
}

/** The first of the items with the highest score. */
export function best<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let winner: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest) [winner, highest] = [item, value];
  }
  return winner;
}

export function commonest<T>(counts: Tally<T>): T | undefined {
  return best(counts, ([, count]) => count)?.[0];
}

/** Items with the same key, in order. A null key is left out. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K | null): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === null) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
