import { countBeside, type ElementLists, type TermKind } from './term.ts';

/** One breach per listed pair that is split. A pair is listed under one of its two only. */
export interface TogetherTerm {
  readonly kind: 'together';
  readonly others: ElementLists;
}

export const together: TermKind<TogetherTerm> = {
  breaches({ others }, { members, groupOf, from, to }) {
    let breaches = 0;
    for (let slot = from; slot < to; slot++) {
      const partners = others[members[slot]];
      breaches += partners.length - countBeside(members[slot], partners, groupOf);
    }
    return breaches;
  },
  restrict: (term, subset) => ({ ...term, others: subset.pickLists(term.others) }),
  wanted: ({ others }, element) => others[element],
};
