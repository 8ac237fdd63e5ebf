import { countMarked, type TermKind } from './term.ts';

/** One breach per group with exactly one marked element. */
export interface NeverAloneTerm {
  readonly kind: 'never-alone';
  readonly marks: Uint8Array;
}

export const neverAlone: TermKind<NeverAloneTerm> = {
  breaches: ({ marks }, group) => (countMarked(marks, group) === 1 ? 1 : 0),
  restrict: (term, subset) => ({ ...term, marks: subset.pick(term.marks) }),
};
