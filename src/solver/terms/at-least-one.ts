import { countMarked, type TermKind } from './term.ts';

/** One breach per group with no marked element. */
export interface AtLeastOneTerm {
  readonly kind: 'at-least-one';
  readonly marks: Uint8Array;
}

export const atLeastOne: TermKind<AtLeastOneTerm> = {
  breaches: ({ marks }, group) => (countMarked(marks, group) === 0 ? 1 : 0),
  restrict: (term, subset) => ({ ...term, marks: subset.pick(term.marks) }),
};
