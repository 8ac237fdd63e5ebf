import { answersIn, columnNamed, distinctAnswers } from '../columns.ts';
import { listed } from '../wording.ts';
import { keeping, type RuleKind, type RuleOf } from './rule-kind.ts';

type ValueRule = RuleOf<'never-alone' | 'each-team'>;

export interface Marked {
  /** 1 for each student who has any of the rule's values. */
  readonly marks: Uint8Array;
  /** "Major: Physics or Chemistry". */
  readonly label: string;
}

/** The values come first, since a survey's question may fill the line. */
export function describeValues({ column, values }: ValueRule): string {
  return `${listed(values, 'or')} (${column})`;
}

function valueLabel({ column, values }: ValueRule): string {
  return `${column}${/[?:]$/.test(column) ? '' : ':'} ${listed(values, 'or')}`;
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
      return { marks, label: valueLabel(rule) };
    },
    prune(rule, roster) {
      const column = columnNamed(roster, rule.column);
      const answers = new Set(column && distinctAnswers(column));
      return keeping(rule, 'values', (value) => answers.has(value), 1);
    },
  };
}
