/** A stretch of a meter that only rises: the work done, or the share of the budget spent. */
export class Span {
  private readonly start: number;

  constructor(
    private readonly read: () => number,
    private readonly end: number,
  ) {
    this.start = read();
  }

  /** From 0 to 1. */
  get done(): number {
    if (this.end <= this.start) return 1;
    return Math.min(1, (this.read() - this.start) / (this.end - this.start));
  }

  /** The next share of what is left, starting now. */
  take(share: number): Span {
    const now = this.read();
    return new Span(this.read, now + share * (this.end - now));
  }
}

/** The value a share of the way from one positive number to another, at a steady ratio. */
export function glide(from: number, to: number, share: number): number {
  return from * (to / from) ** share;
}
