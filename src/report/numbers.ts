/** The lowest `amount` among the items, or Infinity. Safe for lists too long to spread. */
export function leastOf<T>(items: Iterable<T>, amount: (item: T) => number): number {
  let least = Infinity;
  for (const item of items) least = Math.min(least, amount(item));
  return least;
}

/** The highest `amount` among the items, or -Infinity. */
export function mostOf<T>(items: Iterable<T>, amount: (item: T) => number): number {
  return -leastOf(items, (item) => -amount(item));
}

/** `part / whole`, or 0 when there is no whole. */
export function shareOf(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}
