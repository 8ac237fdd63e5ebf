import type { Subset } from '../subset.ts';
import { apart } from './apart.ts';
import { atLeastOne } from './at-least-one.ts';
import { neverAlone } from './never-alone.ts';
import { requests } from './requests.ts';
import { sharedBits } from './shared-bits.ts';
import type { GroupView, TermKind } from './term.ts';
import { together } from './together.ts';

const KINDS = {
  apart,
  together,
  requests,
  'never-alone': neverAlone,
  'at-least-one': atLeastOne,
  'shared-bits': sharedBits,
};

export type Term = Parameters<(typeof KINDS)[keyof typeof KINDS]['breaches']>[0];

function kindOf(term: Term): TermKind<Term> {
  return KINDS[term.kind];
}

/** A function that counts one group's breaches of all the terms. */
export function breachCounter(terms: readonly Term[]): (group: GroupView) => number {
  const kinds = terms.map(kindOf);
  return (group) => {
    let breaches = 0;
    for (let at = 0; at < terms.length; at++) breaches += kinds[at].breaches(terms[at], group);
    return breaches;
  };
}

export function restrictTerm(term: Term, subset: Subset): Term {
  return kindOf(term).restrict(term, subset);
}

export function wantedBy(terms: readonly Term[], element: number): number[] {
  return terms.flatMap((term) => kindOf(term).wanted?.(term, element) ?? []);
}
