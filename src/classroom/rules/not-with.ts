import { shortQuestion } from '../column-names.ts';
import { namesOf } from '../students.ts';
import { naming, type Named } from './named.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';

export const notWith: RuleKind<RuleOf<'not-with'>, Named> = {
  ...naming(),
  demand({ named }, demands) {
    named.forEach((others, student) => others.forEach((other) => demands.apart([student, other])));
  },
  judge: ({ named }, { roster, name, members, has }) =>
    members.flatMap((student) => {
      const met = named[student].filter(has);
      if (met.length === 0) return [];
      const asked = `${namesOf(roster, [student])} asked not to be with ${namesOf(roster, met, 'or')}`;
      return {
        sentence: `${asked}, but they are together in ${name}.`,
        students: [student, ...met],
      };
    }),
  describe: ({ column }, { roster }) =>
    `Keep apart from those named in “${shortQuestion(roster, column)}”`,
};
