import { countBeside, type ElementLists, type TermKind } from './term.ts';

/** One breach per element that lists others and shares a group with none of them. */
export interface RequestsTerm {
  readonly kind: 'requests';
  readonly others: ElementLists;
}

export const requests: TermKind<RequestsTerm> = {
  breaches({ others }, { members, groupOf, from, to }) {
    let breaches = 0;
    for (let slot = from; slot < to; slot++) {
      const wanted = others[members[slot]];
      if (wanted.length > 0 && countBeside(members[slot], wanted, groupOf) === 0) breaches++;
    }
    return breaches;
  },
  restrict: (term, subset) => ({ ...term, others: subset.pickLists(term.others) }),
  wanted: ({ others }, element) => others[element],
};
