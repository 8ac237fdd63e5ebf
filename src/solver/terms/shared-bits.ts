import { bitCount } from '../bits.ts';
import type { TermKind } from './term.ts';

/** One breach per group whose members have fewer than `needed` bits in common. */
export interface SharedBitsTerm {
  readonly kind: 'shared-bits';
  /** Words per element in `bits`. */
  readonly words: number;
  readonly bits: Uint32Array;
  readonly needed: number;
}

export const sharedBits: TermKind<SharedBitsTerm> = {
  breaches({ words, bits, needed }, { members, from, to }) {
    if (from === to) return 0;
    let shared = 0;
    for (let word = 0; word < words; word++) {
      let common = -1;
      for (let slot = from; slot < to; slot++) common &= bits[members[slot] * words + word];
      shared += bitCount(common);
    }
    return shared < needed ? 1 : 0;
  },
  restrict: (term, subset) => ({ ...term, bits: subset.pick(term.bits, term.words) }),
};
