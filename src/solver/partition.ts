import { UNASSIGNED, type Problem } from './problem.ts';
import { breachCounter } from './terms/index.ts';
import type { GroupView } from './terms/term.ts';

/** Zeroed arrays to work in, for a caller that needs them in a kernel's memory. */
export interface PartitionTables {
  readonly groupOf: Int32Array;
  readonly breachesOf: Int32Array;
}

/** Who is in which group, and how many rules that breaks. It knows nothing of pair values. */
export class Partition {
  readonly groupCount: number;
  readonly groupOf: Int32Array;
  readonly sizes: Int32Array;
  /** Group g's members start at `members[g * capacity]`. */
  readonly members: Int32Array;
  readonly breachesOf: Int32Array;
  readonly hasTerms: boolean;
  broken = 0;
  /** How often a group's rules were judged, which is the costly part of pricing. */
  judgements = 0;

  private readonly slotOf: Int32Array;
  private readonly view: GroupView;
  private readonly countBreaches: (group: GroupView) => number;

  /** No group may ever hold more than `capacity` elements. */
  constructor(
    readonly problem: Problem,
    readonly capacity: number,
    tables?: PartitionTables,
  ) {
    this.groupCount = problem.minSizes.length;
    this.groupOf = (tables?.groupOf ?? new Int32Array(problem.count)).fill(UNASSIGNED);
    this.slotOf = new Int32Array(problem.count);
    this.sizes = new Int32Array(this.groupCount);
    this.members = new Int32Array(this.groupCount * capacity);
    this.breachesOf = tables?.breachesOf ?? new Int32Array(this.groupCount);
    this.hasTerms = Boolean(problem.terms?.length);
    this.countBreaches = breachCounter(problem.terms ?? []);
    this.view = { members: this.members, groupOf: this.groupOf, from: 0, to: 0 };
    for (let group = 0; group < this.groupCount; group++) this.recount(group);
  }

  /** Whether every element is assigned and every size is within its true bounds. */
  isLegal(): boolean {
    const { count, minSizes, maxSizes } = this.problem;
    let assigned = 0;
    for (let group = 0; group < this.groupCount; group++) {
      const size = this.sizes[group];
      if (size < minSizes[group] || size > maxSizes[group]) return false;
      assigned += size;
    }
    return assigned === count;
  }

  /** The change in `broken` if two elements of different groups traded places. */
  breachesOfSwap(i: number, j: number): number {
    this.trade(i, j);
    const change = this.pendingChange(this.groupOf[i]) + this.pendingChange(this.groupOf[j]);
    this.trade(i, j);
    return change;
  }

  /** The change in `broken` if an element moved. Either end may be `UNASSIGNED`. */
  breachesOfMove(element: number, to: number): number {
    const from = this.groupOf[element];
    const slot = this.slotOf[element];
    this.relocate(element, to);
    const change = this.pendingChange(from) + this.pendingChange(to);
    this.relocate(element, from);
    // Pricing must not reorder a group that the caller is walking through.
    if (from !== UNASSIGNED) this.trade(element, this.members[slot]);
    return change;
  }

  swap(i: number, j: number): void {
    this.trade(i, j);
    this.recount(this.groupOf[i]);
    this.recount(this.groupOf[j]);
  }

  /** Either end may be `UNASSIGNED`. */
  move(element: number, to: number): void {
    const from = this.groupOf[element];
    this.relocate(element, to);
    this.recount(from);
    this.recount(to);
  }

  private trade(i: number, j: number): void {
    const { groupOf, slotOf, members } = this;
    const group = groupOf[i];
    const slot = slotOf[i];
    groupOf[i] = groupOf[j];
    slotOf[i] = slotOf[j];
    groupOf[j] = group;
    slotOf[j] = slot;
    members[slotOf[i]] = i;
    members[slot] = j;
  }

  private relocate(element: number, to: number): void {
    const { groupOf, slotOf, members, sizes, capacity } = this;
    const from = groupOf[element];
    if (from !== UNASSIGNED) {
      const last = members[from * capacity + --sizes[from]];
      members[slotOf[element]] = last;
      slotOf[last] = slotOf[element];
    }
    groupOf[element] = to;
    if (to !== UNASSIGNED) {
      slotOf[element] = to * capacity + sizes[to]++;
      members[slotOf[element]] = element;
    }
  }

  private pendingChange(group: number): number {
    if (!this.hasTerms || group === UNASSIGNED) return 0;
    this.judgements++;
    this.view.from = group * this.capacity;
    this.view.to = this.view.from + this.sizes[group];
    return this.countBreaches(this.view) - this.breachesOf[group];
  }

  private recount(group: number): void {
    const change = this.pendingChange(group);
    if (change === 0) return;
    this.breachesOf[group] += change;
    this.broken += change;
  }
}
