import { countBeside, type ElementLists, type TermKind } from './term.ts';

/** One breach per listed pair that shares a group. A pair is listed under one of its two only. */
export interface ApartTerm {
  readonly kind: 'apart';
  readonly others: ElementLists;
}

export const apart: TermKind<ApartTerm> = {
  breaches({ others }, { members, groupOf, from, to }) {
    let breaches = 0;
    for (let slot = from; slot < to; slot++) {
      breaches += countBeside(members[slot], others[members[slot]], groupOf);
    }
    return breaches;
  },
  restrict: (term, subset) => ({ ...term, others: subset.pickLists(term.others) }),
};
