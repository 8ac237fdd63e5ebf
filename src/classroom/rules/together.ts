import { namesOf, positionsOf } from '../students.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';
import { studentList, type StudentList } from './student-list.ts';

export const together: RuleKind<RuleOf<'together'>, StudentList> = {
  ...studentList(),
  demand: ({ students }, demands) => demands.together(students),
  judge(facts, { roster, present, has }) {
    const students = facts.students.filter((student) => present[student]);
    if (students.every(has) || !students.some(has)) return [];
    return [
      { sentence: `${namesOf(roster, students)} should be together, but are not.`, students },
    ];
  },
  describe: ({ students }, { roster }) =>
    `Keep together: ${namesOf(roster, positionsOf(roster, students))}`,
};
