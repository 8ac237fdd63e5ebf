import { namesOf, positionsOf } from '../students.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';
import { studentList, type StudentList } from './student-list.ts';

export const apart: RuleKind<RuleOf<'apart'>, StudentList> = {
  ...studentList(),
  demand: ({ students }, demands) => demands.apart(students),
  judge(facts, { roster, name, has }) {
    const students = facts.students.filter(has);
    if (students.length < 2) return [];
    const sentence = `${namesOf(roster, students)} should be apart, but are together in ${name}.`;
    return [{ sentence, students }];
  },
  describe: ({ students }, { roster }) =>
    `Keep apart: ${namesOf(roster, positionsOf(roster, students))}`,
};
