import type { StudentKey } from '../roster/roster.ts';
import { createCache } from './cache.ts';
import type { Classroom, Round, Rule } from './classroom.ts';
import { append } from './lists.ts';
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
export interface Lineup {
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

/** What just these teams would break with these members. It takes time for their size alone. */
export function unmetInTeams(
  classroom: Classroom,
  round: Round,
  lineups: readonly Lineup[],
): UnmetRule[] {
  const { roster } = classroom;
  const index = indexRules(resolveRules(classroom, round));
  const present = presence(roster, round);
  const found = new Map<string, UnmetRule & { teamIds: string[] }>();
  for (const { position, members: keys } of lineups) {
    const { id, name } = round.teams[position];
    const members = positionsOf(roster, keys).filter((student) => present[student]);
    if (members.length === 0) continue;
    const inTeam = new Set(members);
    const has = (student: number): boolean => inTeam.has(student);
    const team = { roster, round, present, name, position, members, has };
    for (const { rule, sentence, students } of judgeTeam(team, index)) {
      // Students who should be together are found split by each of their teams.
      const key = `${rule.id} ${sentence}`;
      const known = found.get(key);
      if (known) known.teamIds.push(id);
      else {
        const studentKeys = students.map((student) => roster.students[student].key);
        found.set(key, { rule, sentence, students: studentKeys, teamIds: [id] });
      }
    }
  }
  return [...found.values()];
}

const unmetCache = createCache<readonly UnmetRule[]>();

/** Every rule that the round's teams break. Absent students and empty teams break none. */
export function unmetRules(classroom: Classroom, round: Round): readonly UnmetRule[] {
  return unmetCache(round, [resolveRules(classroom, round)], () => {
    if (round.rules.length === 0 && round.within === null) return [];
    const lineups = round.teams.map(({ members }, position) => ({ position, members }));
    return unmetInTeams(classroom, round, lineups);
  });
}
