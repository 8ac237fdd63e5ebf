import type { Classroom, Round } from '../classroom.ts';
import { coded, columnNamed } from '../columns.ts';
import { groupBy } from '../lists.ts';
import { positionsOf } from '../students.ts';
import { listed } from '../wording.ts';
import { keeping, namesOf, type RuleKind, type RuleOf } from './rule-kind.ts';

type NewTeammates = RuleOf<'new-teammates'>;

interface EarlierTeams {
  /** The column's header or the round's name. */
  readonly source: string;
  /** Each student's team then, or -1 for none. */
  readonly codes: Int32Array;
}

function roundsOf({ roundIds }: NewTeammates, { rounds }: Classroom): Round[] {
  return rounds.filter(({ id }) => roundIds.includes(id));
}

function formerTeammates(students: Iterable<number>, codes: Int32Array): number[][] {
  const teams = groupBy(students, (student) => codes[student]);
  teams.delete(-1);
  return [...teams.values()].filter((team) => team.length > 1);
}

export const newTeammates: RuleKind<NewTeammates, { readonly earlier: readonly EarlierTeams[] }> = {
  resolve(rule, classroom) {
    const { roster } = classroom;
    const fromColumns = rule.columns.flatMap((source) => {
      const column = columnNamed(roster, source);
      return column ? { source, codes: coded(column).codes } : [];
    });
    const fromRounds = roundsOf(rule, classroom).map(({ name, teams }) => {
      const codes = new Int32Array(roster.students.length).fill(-1);
      teams.forEach(({ members }, team) => {
        for (const student of positionsOf(roster, members)) codes[student] = team;
      });
      return { source: name, codes };
    });
    return { earlier: [...fromColumns, ...fromRounds] };
  },
  inputs: (rule, classroom) => roundsOf(rule, classroom),
  demand({ earlier }, demands) {
    for (const { codes } of earlier) {
      for (const team of formerTeammates(codes.keys(), codes)) demands.apart(team);
    }
  },
  judge({ earlier }, { roster, name, members }) {
    const repeats = earlier.flatMap(({ source, codes }) =>
      formerTeammates(members, codes).map((students) => ({ source, students })),
    );
    return Array.from(groupBy(repeats, ({ students }) => students.join()).values(), (same) => {
      const [{ students }] = same;
      const when = listed(same.map(({ source }) => source));
      const who = namesOf(roster, students);
      return { sentence: `${who} are together again in ${name}, as in ${when}.`, students };
    });
  },
  describe(rule, classroom) {
    const sources = [...rule.columns, ...roundsOf(rule, classroom).map(({ name }) => name)];
    return sources.length > 0
      ? `New teammates: none from ${listed(sources, 'or')}`
      : 'New teammates';
  },
  prune(rule, roster) {
    const least = rule.roundIds.length > 0 ? 0 : 1;
    return keeping(rule, 'columns', (header) => Boolean(columnNamed(roster, header)), least);
  },
};
