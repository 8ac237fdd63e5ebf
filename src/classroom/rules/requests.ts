import { shortQuestion } from '../column-names.ts';
import { namesOf } from '../students.ts';
import { naming, type Named } from './named.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';

export const requests: RuleKind<RuleOf<'requests'>, Named> = {
  ...naming(),
  demand: ({ named }, demands) => demands.add({ kind: 'requests', others: named }),
  judge: ({ named }, { roster, present, members, has }) =>
    members.flatMap((student) => {
      const wanted = named[student].filter((other) => present[other]);
      if (wanted.length === 0 || wanted.some(has)) return [];
      const asked = `${namesOf(roster, [student])} asked for ${namesOf(roster, wanted, 'or')}`;
      const fault = wanted.length > 1 ? 'is with none of them' : 'they are not together';
      return { sentence: `${asked}, but ${fault}.`, students: [student, ...wanted] };
    }),
  describe: ({ column }, { roster }) => `Grant a request from “${shortQuestion(roster, column)}”`,
};
