const MOST_WAYS = 40;

/**
 * Every way that teams of these sizes (largest first) can lose `missing` seats to students without
 * a value, as the numbers of values left, largest first. Null when there are too many ways.
 */
export function knownSizes(sizes: readonly number[], missing: number): number[][] | null {
  let ways = [[...sizes]];
  for (let seat = 0; seat < missing; seat++) {
    const next = new Map<string, number[]>();
    for (const way of ways) {
      way.forEach((size, team) => {
        // Shrinking the last of a run of equal sizes keeps the list sorted.
        if (size === way[team + 1]) return;
        const smaller = size > 1 ? way.with(team, size - 1) : way.slice(0, -1);
        next.set(smaller.join(), smaller);
      });
      if (next.size > MOST_WAYS) return null;
    }
    ways = [...next.values()];
  }
  return ways;
}
