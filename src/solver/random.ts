/** A seeded generator: Chris Doty-Humphrey's Small Fast Counter, 32-bit. */
export class Random {
  private readonly state: Int32Array;

  /** Different streams of one seed are independent. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed / 2 ** 32, seed, stream, 1);
    // Close seeds need a few rounds to drift apart.
    for (let round = 0; round < 15; round++) this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }

  /** In [0, 1). */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }

  /** Shuffles in place. */
  shuffle<T extends { [index: number]: unknown; length: number }>(items: T): T {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const held = items[last];
      items[last] = items[other];
      items[other] = held;
    }
    return items;
  }

  permutation(length: number): Int32Array {
    return this.shuffle(Int32Array.from({ length }, (_, index) => index));
  }
}
