import type { StudentKey } from '../roster/roster.ts';
import { createCache, type Cache } from './cache.ts';
import type { Classroom, Round, Rule } from './classroom.ts';
import { append, groupBy } from './lists.ts';
import { kindOf, resolveRules, type ResolvedRule } from './rules/index.ts';
import type { Breach, TeamView } from './rules/rule-kind.ts';
import { judgeWithin, type WithinRule } from './rules/within.ts';
import { positionsOf, presence } from './students.ts';

export interface UnmetRule {
  readonly rule: Rule | WithinRule;
  readonly sentence: string;
  readonly students: readonly StudentKey[];
  readonly teamIds: readonly string[];
}

/** The members that the team at a position in `Round.teams` has, or would have. */
interface Lineup {
  readonly position: number;
  readonly members: readonly StudentKey[];
}

/** Spares each team from being judged by hundreds of rules about other students. */
interface RuleIndex {
  readonly general: readonly ResolvedRule[];
  readonly byStudent: ReadonlyMap<number, readonly ResolvedRule[]>;
}

const indexCache = createCache<RuleIndex>();

function indexRules(rules: readonly ResolvedRule[]): RuleIndex {
  return indexCache(rules, [], () => {
    const general: ResolvedRule[] = [];
    const byStudent = new Map<number, ResolvedRule[]>();
    for (const resolved of rules) {
      const students = kindOf(resolved).concerns?.(resolved);
      if (students) for (const student of students) append(byStudent, student, resolved);
      else general.push(resolved);
    }
    return { general, byStudent };
  });
}

function judgeTeam(team: TeamView, index: RuleIndex): (Breach & Pick<UnmetRule, 'rule'>)[] {
  const personal = new Set(team.members.flatMap((student) => index.byStudent.get(student) ?? []));
  const within: WithinRule = { id: 'within', kind: 'within', column: team.round.within ?? '' };
  return [
    ...judgeWithin(team).map((breach) => ({ ...breach, rule: within })),
    ...[...personal, ...index.general].flatMap((resolved) =>
      kindOf(resolved)
        .judge(resolved, team)
        .map((breach) => ({ ...breach, rule: resolved.rule })),
    ),
  ];
}

function unmetIn(classroom: Classroom, round: Round, lineup: Lineup): UnmetRule[] {
  const { roster } = classroom;
  const { position } = lineup;
  const { id, name } = round.teams[position];
  const present = presence(roster, round);
  const members = positionsOf(roster, lineup.members).filter((student) => present[student]);
  if (members.length === 0) return [];
  const inTeam = new Set(members);
  const has = (student: number): boolean => inTeam.has(student);
  const team = { roster, round, present, name, position, members, has };
  return judgeTeam(team, indexRules(resolveRules(classroom, round))).map((breach) => ({
    ...breach,
    students: breach.students.map((student) => roster.students[student].key),
    teamIds: [id],
  }));
}

/** Students who should be together are found split by each of their teams, but are named once. */
function merged(unmet: readonly UnmetRule[]): UnmetRule[] {
  const findings = groupBy(unmet, (one) => (one.rule.kind === 'together' ? one.rule : one));
  return Array.from(findings.values(), (same) =>
    same.length === 1 ? same[0] : { ...same[0], teamIds: same.flatMap(({ teamIds }) => teamIds) },
  );
}

/** What just these teams would break with these members. It takes time for their size alone. */
export function unmetInTeams(
  classroom: Classroom,
  round: Round,
  lineups: readonly Lineup[],
): UnmetRule[] {
  return merged(lineups.flatMap((lineup) => unmetIn(classroom, round, lineup)));
}

const roundCache = createCache<readonly UnmetRule[]>();
const settingCache = createCache<Cache<readonly UnmetRule[]>>();

/** Every rule that the round's teams break. Absent students and empty teams break none. */
export function unmetRules(classroom: Classroom, round: Round): readonly UnmetRule[] {
  if (round.rules.length === 0 && round.within === null) return [];
  const rules = resolveRules(classroom, round);
  return roundCache(round, [rules], () => {
    // While all of this stays as it is, a drag has only its two teams judged again.
    const setting = [round.absent, round.within, ...round.teams.map(({ name }) => name)];
    const teamCache = settingCache(rules, setting, createCache);
    const byTeam = round.teams.flatMap((team, position) =>
      teamCache(team, [position], () => unmetIn(classroom, round, { ...team, position })),
    );
    return merged(byTeam);
  });
}
