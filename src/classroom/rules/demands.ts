import type { Term } from '../../solver/terms/index.ts';
import { SetupError } from '../setup-error.ts';
import { pairsAmong } from '../students.ts';
import { counted } from '../wording.ts';
import { kindOf, type ResolvedRule } from './index.ts';
import type { Demands } from './rule-kind.ts';

/** Enough for 50,000 students to have had 80 teammates each. */
const MOST_PAIRS = 2_000_000;

/** Distinct pairs, each listed under the earlier of its two students. */
class PairList {
  private readonly partners = new Map<number, Set<number>>();
  private pairs = 0;

  addAll(students: readonly number[]): void {
    this.pairs += pairsAmong(students.length);
    if (this.pairs > MOST_PAIRS) {
      throw new SetupError(
        `The rules name more than ${counted(MOST_PAIRS, 'pair')} of students. ` +
          'Check that each column of earlier teams holds teams, not whole sections.',
      );
    }
    const sorted = students.toSorted((a, b) => a - b);
    sorted.slice(0, -1).forEach((student, at) => {
      const partners = this.partners.get(student) ?? new Set();
      for (let later = at + 1; later < sorted.length; later++) partners.add(sorted[later]);
      this.partners.set(student, partners);
    });
  }

  terms(kind: 'apart' | 'together', count: number): Term[] {
    if (this.partners.size === 0) return [];
    const others = Array.from({ length: count }, (_, at) => [...(this.partners.get(at) ?? [])]);
    return [{ kind, others }];
  }
}

export interface Pin {
  readonly student: number;
  readonly position: number;
}

/** The rules as the solver's terms over a roster of `count`. Hundreds of pairs make one term. */
export function gatherDemands(
  rules: readonly ResolvedRule[],
  count: number,
): { terms: Term[]; pins: Pin[] } {
  const [apart, together] = [new PairList(), new PairList()];
  const terms: Term[] = [];
  const pins: Pin[] = [];
  const demands: Demands = {
    apart: (students) => apart.addAll(students),
    together: (students) => together.addAll(students),
    pin: (student, position) => pins.push({ student, position }),
    add: (term) => terms.push(term),
  };
  for (const resolved of rules) kindOf(resolved).demand(resolved, demands);
  return {
    terms: [...apart.terms('apart', count), ...together.terms('together', count), ...terms],
    pins,
  };
}
