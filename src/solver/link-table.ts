import type { Problem } from './problem.ts';

/** Each element's summed pair value to each group. Keeping it is most of the cost of a move. */
export interface LinkTable {
  readonly matrix: Float64Array;
  /** `links[g * count + i]` is the sum of element i's pair values with group g's members. */
  readonly links: Float64Array;
  /** An element joins (+1) or leaves (-1) a group. */
  add(group: number, element: number, sign: number): void;
  /** Element i of group a trades places with element j of group b. */
  trade(a: number, i: number, b: number, j: number): void;
}

class PlainLinkTable implements LinkTable {
  constructor(
    readonly matrix: Float64Array,
    readonly links: Float64Array,
    private readonly count: number,
  ) {}

  add(group: number, element: number, sign: number): void {
    const { matrix, links, count } = this;
    for (let other = 0; other < count; other++) {
      links[group * count + other] += sign * matrix[element * count + other];
    }
  }

  trade(a: number, i: number, b: number, j: number): void {
    const { matrix, links, count } = this;
    for (let other = 0; other < count; other++) {
      const change = matrix[j * count + other] - matrix[i * count + other];
      links[a * count + other] += change;
      links[b * count + other] -= change;
    }
  }
}

export function plainLinkTable(
  matrix: Float64Array,
  { count, minSizes }: Problem,
  links: Float64Array = new Float64Array(minSizes.length * count),
): LinkTable {
  return new PlainLinkTable(matrix, links, count);
}
