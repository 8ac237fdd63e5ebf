import type { Roster } from '../../roster/roster.ts';
import { createCache } from '../cache.ts';
import type { Classroom, Round, Rule } from '../classroom.ts';
import { apart } from './apart.ts';
import { eachTeam } from './each-team.ts';
import { meet } from './meet.ts';
import { neverAlone } from './never-alone.ts';
import { newTeammates } from './new-teammates.ts';
import { notWith } from './not-with.ts';
import { pin } from './pin.ts';
import { requests } from './requests.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';
import { together } from './together.ts';

const KINDS = {
  apart,
  together,
  pin,
  'never-alone': neverAlone,
  'each-team': eachTeam,
  'new-teammates': newTeammates,
  meet,
  requests,
  'not-with': notWith,
};

/** A rule and its facts. Students are positions in the roster, and absent ones are included. */
export type ResolvedRule = {
  [Kind in Rule['kind']]: { readonly kind: Kind; readonly rule: RuleOf<Kind> } & ReturnType<
    (typeof KINDS)[Kind]['resolve']
  >;
}[Rule['kind']];

export function kindOf({ kind }: Pick<Rule, 'kind'>): RuleKind<Rule, object> {
  return KINDS[kind];
}

const ruleCache = createCache<ResolvedRule>();
const listCache = createCache<readonly ResolvedRule[]>();

function inputsOf(classroom: Classroom, rule: Rule): readonly unknown[] {
  return kindOf(rule).inputs?.(rule, classroom) ?? [];
}

export function resolveRule(classroom: Classroom, rule: Rule): ResolvedRule {
  return ruleCache(rule, [classroom.roster, ...inputsOf(classroom, rule)], () => {
    return { ...kindOf(rule).resolve(rule, classroom), kind: rule.kind, rule } as ResolvedRule;
  });
}

/** The same list comes back until a rule, the roster or another round changes. */
export function resolveRules(classroom: Classroom, round: Round): readonly ResolvedRule[] {
  const others = classroom.rounds.filter(({ id }) => id !== round.id);
  return listCache(round.rules, [classroom.roster, ...others], () =>
    round.rules.map((rule) => resolveRule(classroom, rule)),
  );
}

/** "Keep apart: Ada and Bo". */
export function describeRule(classroom: Classroom, round: Round, rule: Rule): string {
  return kindOf(rule).describe(rule, classroom, round);
}

export function pruneRule(rule: Rule, roster: Roster): Rule | null {
  return kindOf(rule).prune(rule, roster);
}
