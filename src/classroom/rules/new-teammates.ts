import type { Classroom, Round } from '../classroom.ts';
import { shortName } from '../column-names.ts';
import { coded, columnNamed } from '../columns.ts';
import { groupBy } from '../lists.ts';
import { namesOf, sharingCodes, teamCodes } from '../students.ts';
import { listed } from '../wording.ts';
import { keeping, type RuleKind, type RuleOf } from './rule-kind.ts';

type NewTeammates = RuleOf<'new-teammates'>;

interface EarlierTeams {
  /** The column's short name or the round's name. */
  readonly source: string;
  /** Each student's team then, or -1 for none. */
  readonly codes: Int32Array;
}

function roundsOf({ roundIds }: NewTeammates, { rounds }: Classroom): Round[] {
  return rounds.filter(({ id }) => roundIds.includes(id));
}

export const newTeammates: RuleKind<NewTeammates, { readonly earlier: readonly EarlierTeams[] }> = {
  resolve(rule, classroom) {
    const { roster } = classroom;
    const fromColumns = rule.columns.flatMap((header) => {
      const column = columnNamed(roster, header);
      return column ? { source: shortName(roster, header), codes: coded(column).codes } : [];
    });
    const fromRounds = roundsOf(rule, classroom).map((round) => ({
      source: round.name,
      codes: teamCodes(roster, round),
    }));
    return { earlier: [...fromColumns, ...fromRounds] };
  },
  inputs: roundsOf,
  demand({ earlier }, demands) {
    for (const { codes } of earlier) {
      for (const team of sharingCodes(codes.keys(), codes)) demands.apart(team);
    }
  },
  judge({ earlier }, { roster, name, members }) {
    const repeats = earlier.flatMap(({ source, codes }) =>
      sharingCodes(members, codes).map((students) => ({ source, students })),
    );
    return Array.from(groupBy(repeats, ({ students }) => students.join()).values(), (same) => {
      const [{ students }] = same;
      const when = listed(same.map(({ source }) => source));
      const who = namesOf(roster, students);
      return { sentence: `${who} are together again in ${name}, as in ${when}.`, students };
    });
  },
  describe(rule, classroom) {
    const columns = rule.columns.map((header) => shortName(classroom.roster, header));
    const sources = [...columns, ...roundsOf(rule, classroom).map(({ name }) => name)];
    return sources.length > 0
      ? `New teammates: none from ${listed(sources, 'or')}`
      : 'New teammates';
  },
  prune(rule, roster) {
    const least = rule.roundIds.length > 0 ? 0 : 1;
    return keeping(rule, 'columns', (header) => Boolean(columnNamed(roster, header)), least);
  },
};
