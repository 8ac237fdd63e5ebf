import { plainLinkTable, type LinkTable } from './link-table.ts';
import { Partition, type PartitionTables } from './partition.ts';
import {
  groupValue,
  isPinned,
  largestSize,
  sizeWeight,
  UNASSIGNED,
  type Problem,
} from './problem.ts';
import type { Workpiece } from './run.ts';

/**
 * A solution that prices a move in O(1) and makes it in O(n), from a table of each element's
 * summed pair value to each group. A price is the change in `value`.
 */
export class Grouping extends Partition implements Workpiece {
  readonly count: number;
  readonly matrix: Float64Array;
  readonly links: Float64Array;
  /** What each group's sum is multiplied by, at its present size. */
  readonly weights: Float64Array;
  /** What a broken rule costs. By default it is more than any objective can make up for. */
  penalty: number;
  objective = 0;

  private readonly pairSums: Float64Array;

  /** Starts with every element unassigned. Sizes may pass their bounds by `maxSlack` at most. */
  constructor(
    problem: Problem,
    matrix: Float64Array,
    maxSlack = 0,
    private readonly table: LinkTable = plainLinkTable(matrix, problem),
    tables?: PartitionTables & { readonly weights: Float64Array },
  ) {
    // One spare slot lets a move into a full group be priced.
    super(problem, Math.min(problem.count, largestSize(problem) + maxSlack) + 1, tables);
    this.count = problem.count;
    this.matrix = table.matrix;
    this.links = table.links;
    this.pairSums = new Float64Array(this.groupCount);
    this.weights = (tables?.weights ?? new Float64Array(this.groupCount)).fill(1);
    this.objective = this.groupCount * groupValue(problem, 0, 0);
    this.penalty = this.hasTerms ? this.objectiveRange() : 0;
  }

  /** The objective less the cost of broken rules: the one number that a method raises. */
  get value(): number {
    return this.objective - this.penalty * this.broken;
  }

  /** Whether an element may move to a group, with the size bounds relaxed by `slack`. */
  canMove(element: number, to: number, slack: number): boolean {
    const { minSizes, maxSizes } = this.problem;
    const from = this.groupOf[element];
    return (
      from !== to &&
      this.sizes[to] < maxSizes[to] + slack &&
      this.sizes[from] > minSizes[from] - slack &&
      !isPinned(this.problem, element)
    );
  }

  /**
   * The price of swapping two elements of different groups. When it is at most `floor`, any number
   * up to `floor` may come back: rules are then not judged, which spares most of their cost.
   */
  priceSwap(i: number, j: number, floor = -Infinity): number {
    const { links, count, weights } = this;
    const a = this.groupOf[i];
    const b = this.groupOf[j];
    const pair = this.matrix[i * count + j];
    const gain =
      weights[a] * (links[a * count + j] - links[a * count + i] - pair) +
      weights[b] * (links[b * count + i] - links[b * count + j] - pair);
    if (!this.hasTerms) return gain;
    const atBest = gain + this.penalty * (this.breachesOf[a] + this.breachesOf[b]);
    return atBest <= floor ? atBest : gain - this.penalty * this.breachesOfSwap(i, j);
  }

  /** The price of a move, with a floor as for a swap. Either end may be `UNASSIGNED`. */
  priceMove(element: number, to: number, floor = -Infinity): number {
    const from = this.groupOf[element];
    const gain = this.gainOf(element, from, -1) + this.gainOf(element, to, 1);
    if (!this.hasTerms) return gain;
    if (from !== UNASSIGNED && to !== UNASSIGNED) {
      const atBest = gain + this.penalty * (this.breachesOf[from] + this.breachesOf[to]);
      if (atBest <= floor) return atBest;
    }
    return gain - this.penalty * this.breachesOfMove(element, to);
  }

  override swap(i: number, j: number): void {
    const { links, matrix, count } = this;
    const a = this.groupOf[i];
    const b = this.groupOf[j];
    const pair = matrix[i * count + j];
    const changeOfA = links[a * count + j] - links[a * count + i] - pair;
    const changeOfB = links[b * count + i] - links[b * count + j] - pair;
    this.pairSums[a] += changeOfA;
    this.pairSums[b] += changeOfB;
    this.objective += this.weights[a] * changeOfA + this.weights[b] * changeOfB;
    this.table.trade(a, i, b, j);
    super.swap(i, j);
  }

  override move(element: number, to: number): void {
    this.account(element, this.groupOf[element], -1);
    this.account(element, to, 1);
    super.move(element, to);
  }

  /** Unassigns every element but the pinned ones, which go to their groups. */
  reset(): void {
    for (let element = 0; element < this.count; element++) super.move(element, UNASSIGNED);
    this.links.fill(0);
    this.pairSums.fill(0);
    this.weights.fill(1);
    this.objective = this.groupCount * groupValue(this.problem, 0, 0);
    this.problem.pins?.forEach((group, element) => {
      if (group !== UNASSIGNED) this.move(element, group);
    });
  }

  /** The change in a group's value when an element joins (+1) or leaves (-1) it. */
  private gainOf(element: number, group: number, sign: number): number {
    if (group === UNASSIGNED) return 0;
    const size = this.sizes[group];
    const sum = this.pairSums[group];
    const newSum = sum + sign * this.links[group * this.count + element];
    return groupValue(this.problem, size + sign, newSum) - groupValue(this.problem, size, sum);
  }

  private account(element: number, group: number, sign: number): void {
    if (group === UNASSIGNED) return;
    const { links, count } = this;
    this.objective += this.gainOf(element, group, sign);
    this.pairSums[group] += sign * links[group * count + element];
    this.weights[group] = sizeWeight(this.problem, this.sizes[group] + sign);
    this.table.add(group, element, sign);
  }

  /** More than the objectives of any two solutions can differ by. */
  private objectiveRange(): number {
    const { count, capacity, problem } = this;
    let largest = 0;
    for (let at = 0; at < this.matrix.length; at++) {
      largest = Math.max(largest, Math.abs(this.matrix[at]));
    }
    const pairs = largest * count * (problem.perSize ? 1 : capacity);
    return 1 + pairs + (problem.sizePull ?? 0) * this.groupCount * capacity ** 2;
  }
}
