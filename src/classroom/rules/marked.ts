import type { Roster } from '../../roster/roster.ts';
import { shortName } from '../column-names.ts';
import { answersIn, columnNamed, distinctAnswers } from '../columns.ts';
import { listed } from '../wording.ts';
import { keeping, type RuleKind, type RuleOf } from './rule-kind.ts';

type ValueRule = RuleOf<'never-alone' | 'each-team'>;

export interface Marked {
  /** 1 for each student who has any of the rule's values. */
  readonly marks: Uint8Array;
  /** The rule's `valuesLabel`. */
  readonly label: string;
}

/** "Physics or Chemistry (Major)", for a list of rules. */
export function describeValues(roster: Roster, { column, values }: ValueRule): string {
  return `${listed(values, 'or')} (${shortName(roster, column)})`;
}

/** "Major: Physics or Chemistry", for a sentence. */
export function valuesLabel(roster: Roster, rule: Pick<ValueRule, 'column' | 'values'>): string {
  const name = shortName(roster, rule.column);
  return `${name}${/[?:]$/.test(name) ? '' : ':'} ${listed(rule.values, 'or', 4)}`;
}

/** What the rules about students with some value have in common. */
export function marked<R extends ValueRule>(): Pick<RuleKind<R, Marked>, 'resolve' | 'prune'> {
  return {
    resolve(rule, { roster }) {
      const wanted = new Set(rule.values);
      const marks = new Uint8Array(roster.students.length);
      columnNamed(roster, rule.column)?.values.forEach((value, student) => {
        if (answersIn(value).some((answer) => wanted.has(answer))) marks[student] = 1;
      });
      return { marks, label: valuesLabel(roster, rule) };
    },
    prune(rule, roster) {
      const column = columnNamed(roster, rule.column);
      const answers = new Set(column && distinctAnswers(column));
      return keeping(rule, 'values', (value) => answers.has(value), 1);
    },
  };
}
