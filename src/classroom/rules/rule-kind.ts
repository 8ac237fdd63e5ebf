import type { Roster } from '../../roster/roster.ts';
import type { Term } from '../../solver/terms/index.ts';
import type { Classroom, Round, Rule } from '../classroom.ts';

export type RuleOf<Kind extends Rule['kind']> = Rule & { readonly kind: Kind };

/** One team as a rule sees it. Absent students are not among its members. */
export interface TeamView {
  readonly roster: Roster;
  readonly round: Round;
  readonly present: Uint8Array;
  readonly name: string;
  readonly position: number;
  readonly members: readonly number[];
  readonly has: (student: number) => boolean;
}

export interface Breach {
  readonly sentence: string;
  readonly students: readonly number[];
}

/** Collects what the rules ask of the solver, over the whole roster. */
export interface Demands {
  apart(students: readonly number[]): void;
  together(students: readonly number[]): void;
  pin(student: number, position: number): void;
  add(term: Term): void;
}

/** `Facts` is the rule worked out against a roster, with students as positions in it. */
export interface RuleKind<R extends Rule, Facts> {
  resolve(rule: R, classroom: Classroom): Facts;
  /** What `resolve` reads besides the rule and the roster. */
  inputs?(rule: R, classroom: Classroom): readonly unknown[];
  /** Only these students' teams can break the rule. Without it, any team can. */
  concerns?(facts: Facts): readonly number[];
  demand(facts: Facts, demands: Demands): void;
  judge(facts: Facts, team: TeamView): Breach[];
  describe(rule: R, classroom: Classroom, round: Round): string;
  /** The rule less what has left the roster: itself if nothing has, null if too little remains. */
  prune(rule: R, roster: Roster): R | null;
}

/** `rule` with only some of a list's items, or null where fewer than `least` remain. */
export function keeping<Field extends string, R extends Record<Field, readonly string[]>>(
  rule: R,
  field: Field,
  keep: (item: string) => boolean,
  least: number,
): R | null {
  const kept = rule[field].filter(keep);
  if (kept.length < least) return null;
  return kept.length === rule[field].length ? rule : { ...rule, [field]: kept };
}
