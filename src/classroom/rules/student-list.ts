import { positionsOf, studentIndex } from '../students.ts';
import { keeping, type RuleKind, type RuleOf } from './rule-kind.ts';

export interface StudentList {
  readonly students: readonly number[];
}

/** What the rules that list students have in common. */
export function studentList<R extends RuleOf<'apart' | 'together'>>(): Pick<
  RuleKind<R, StudentList>,
  'resolve' | 'concerns' | 'prune'
> {
  return {
    resolve: (rule, { roster }) => ({ students: positionsOf(roster, rule.students) }),
    concerns: ({ students }) => students,
    prune: (rule, roster) => keeping(rule, 'students', (key) => studentIndex(roster).has(key), 2),
  };
}
