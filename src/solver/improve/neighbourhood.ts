import type { Grouping } from '../grouping.ts';
import { isPinned } from '../problem.ts';

export const NOBODY = -1;

/** Says whether an element may join a group, by a move of this price. */
export type Permit = (element: number, to: number, price: number) => boolean;

/** The moves around a grouping, and the best that has been seen since `clear`. */
export class Neighbourhood {
  /** The best move takes `element` to group `to`. In a swap, `partner` goes the other way. */
  element = NOBODY;
  partner = NOBODY;
  to = 0;
  price = -Infinity;
  /** The element to look at next. A sweep carries on from where the last move was found. */
  cursor = 0;

  /** A gain smaller than this is rounding. */
  private tolerance = 0;

  /** `slack` is how far insertions may pass the size bounds; null allows swaps only. */
  constructor(
    readonly grouping: Grouping,
    private readonly slack: number | null,
    private readonly permit: Permit | null = null,
  ) {}

  get improves(): boolean {
    return this.price > this.tolerance;
  }

  /** Forgets the best move. Only those priced above `floor` will be kept. */
  clear(floor: number): void {
    this.element = NOBODY;
    this.price = floor;
    this.tolerance = 1e-11 * (1 + Math.abs(this.grouping.objective));
  }

  /** Returns the element under the cursor, and moves the cursor on. */
  nextElement(): number {
    const element = this.cursor;
    this.cursor = (element + 1) % this.grouping.count;
    return element;
  }

  /**
   * Prices an element's insertions, and its swaps with the `partners` elements that follow it in a
   * ring. If `hasty`, it stops at the first move that improves. Returns the work done.
   */
  scan(element: number, partners: number, hasty: boolean): number {
    const { grouping } = this;
    const { count, groupOf, groupCount } = grouping;
    if (isPinned(grouping.problem, element)) return 1;
    const home = groupOf[element];
    for (let step = 1, partner = element; step <= partners; step++) {
      if (++partner === count) partner = 0;
      if (groupOf[partner] === home) continue;
      const price = grouping.priceSwap(element, partner, this.price);
      if (price <= this.price) continue;
      this.considerSwap(element, partner, price);
      if (hasty && this.improves) return step;
    }
    if (this.slack === null) return partners;
    for (let to = 0; to < groupCount && !(hasty && this.improves); to++) {
      this.considerInsertion(element, to);
    }
    return partners + groupCount;
  }

  /** Prices an element's moves into one other group. Returns the work done. */
  scanGroup(element: number, to: number): number {
    const { grouping } = this;
    const { members, capacity, sizes } = grouping;
    if (isPinned(grouping.problem, element)) return 1;
    for (let slot = to * capacity; slot < to * capacity + sizes[to]; slot++) {
      const price = grouping.priceSwap(element, members[slot], this.price);
      if (price > this.price) this.considerSwap(element, members[slot], price);
    }
    this.considerInsertion(element, to);
    return sizes[to] + 1;
  }

  /** Makes the best move. */
  apply(): void {
    if (this.partner === NOBODY) this.grouping.move(this.element, this.to);
    else this.grouping.swap(this.element, this.partner);
  }

  private considerSwap(element: number, partner: number, price: number): void {
    const { groupOf, problem } = this.grouping;
    if (isPinned(problem, partner)) return;
    if (this.permit && !this.permit(partner, groupOf[element], price)) return;
    this.keep(element, partner, groupOf[partner], price);
  }

  private considerInsertion(element: number, to: number): void {
    if (this.slack === null || !this.grouping.canMove(element, to, this.slack)) return;
    const price = this.grouping.priceMove(element, to, this.price);
    if (price > this.price) this.keep(element, NOBODY, to, price);
  }

  private keep(element: number, partner: number, to: number, price: number): void {
    if (this.permit && !this.permit(element, to, price)) return;
    this.element = element;
    this.partner = partner;
    this.to = to;
    this.price = price;
  }
}
