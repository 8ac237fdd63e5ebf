import { namesOf } from '../students.ts';
import { describeValues, marked, type Marked } from './marked.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';

export const neverAlone: RuleKind<RuleOf<'never-alone'>, Marked> = {
  ...marked(),
  demand: ({ marks }, demands) => demands.add({ kind: 'never-alone', marks }),
  judge({ marks, label }, { roster, name, members }) {
    const students = members.filter((student) => marks[student]);
    if (students.length !== 1) return [];
    const sentence = `${namesOf(roster, students)} is the only one in ${name} with “${label}”.`;
    return [{ sentence, students }];
  },
  describe: (rule, { roster }) => `Never alone: ${describeValues(roster, rule)}`,
};
