import { columnNamed } from '../columns.ts';
import { mentionsIn, type Mention } from '../names/mentions.ts';
import { studentIndex } from '../students.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';

type NamingRule = RuleOf<'requests' | 'not-with'>;

export interface Named {
  /** For each student, the classmates whom they named. */
  readonly named: readonly (readonly number[])[];
  /** Every name that was typed, with the teacher's verdicts applied. */
  readonly mentions: readonly Mention[];
}

/** What the rules that read classmates' names from a column have in common. */
export function naming<R extends NamingRule>(): Pick<RuleKind<R, Named>, 'resolve' | 'prune'> {
  return {
    resolve(rule, { roster }) {
      const column = columnNamed(roster, rule.column);
      const verdicts = new Map(rule.confirmed.map(({ typed, student }) => [typed, student]));
      const mentions = (column ? mentionsIn(roster, column) : []).map((mention): Mention => {
        const verdict = verdicts.get(mention.typed);
        if (verdict === undefined || mention.certainty === 'exact') return mention;
        const student = verdict === null ? null : (studentIndex(roster).get(verdict) ?? null);
        return { ...mention, student, certainty: 'confirmed' };
      });
      const named = roster.students.map((): number[] => []);
      for (const { by, student } of mentions) {
        if (student !== null && student !== by && !named[by].includes(student)) {
          named[by].push(student);
        }
      }
      return { named, mentions };
    },
    prune(rule, roster) {
      if (!columnNamed(roster, rule.column)) return null;
      const index = studentIndex(roster);
      const confirmed = rule.confirmed.filter(
        ({ student }) => student === null || index.has(student),
      );
      return confirmed.length === rule.confirmed.length ? rule : { ...rule, confirmed };
    },
  };
}
