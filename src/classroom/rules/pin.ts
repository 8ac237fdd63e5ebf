import type { StudentKey } from '../../roster/roster.ts';
import type { Round } from '../classroom.ts';
import { namesOf, positionsOf, studentIndex } from '../students.ts';
import type { RuleKind, RuleOf } from './rule-kind.ts';

export function teamNameAt({ teams }: Round, position: number): string {
  return teams.at(position)?.name ?? `Team ${position + 1}`;
}

export function pinnedStudents({ rules }: Round): Set<StudentKey> {
  return new Set(rules.flatMap((rule) => (rule.kind === 'pin' ? rule.student : [])));
}

export const pin: RuleKind<RuleOf<'pin'>, { readonly student: number; readonly team: number }> = {
  resolve: ({ student, team }, { roster }) => ({
    student: studentIndex(roster).get(student) ?? -1,
    team,
  }),
  concerns: ({ student }) => [student],
  demand: ({ student, team }, demands) => demands.pin(student, team),
  judge({ student, team }, { roster, round, name, position, has }) {
    if (position === team || !has(student)) return [];
    const fault = team < round.teams.length ? `but is in ${name}` : 'but there is no such team';
    const who = namesOf(roster, [student]);
    const sentence = `${who} is pinned to ${teamNameAt(round, team)}, ${fault}.`;
    return [{ sentence, students: [student] }];
  },
  describe: ({ student, team }, { roster }, round) =>
    `Pin ${namesOf(roster, positionsOf(roster, [student]))} to ${teamNameAt(round, team)}`,
  prune: (rule, roster) => (studentIndex(roster).has(rule.student) ? rule : null),
};
