import { namesOf } from '../students.ts';
import { describeValues, marked, type Marked } from './marked.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';

export const eachTeam: RuleKind<RuleOf<'each-team'>, Marked> = {
  ...marked(),
  demand: ({ marks }, demands) => demands.add({ kind: 'at-least-one', marks }),
  judge({ marks, label }, { roster, name, members }) {
    if (members.some((student) => marks[student])) return [];
    const sentence = `${name} (${namesOf(roster, members)}) has nobody with “${label}”.`;
    return [{ sentence, students: members }];
  },
  describe: (rule, { roster }) => `One in each team: ${describeValues(roster, rule)}`,
};
