import { unmetInTeams } from '../../../classroom/unmet.ts';
import type { Premises } from '../premises.ts';
import type { Unavoidable } from '../situation.ts';

/** What a locked team breaks stays broken, and so it is with a section that makes one team. */
export function* settledTeams({ classroom, round, settled }: Premises): Iterable<Unavoidable> {
  const locked = round.teams.flatMap(({ locked, name, members }, position) =>
    locked ? { position, members, cause: `${name} is locked.` } : [],
  );
  const whole = settled.map(({ students, teams, where }) => ({
    position: teams[0].position,
    members: students.map((student) => classroom.roster.students[student].key),
    cause: `There is only one team${where}.`,
  }));
  for (const { cause, ...lineup } of [...locked, ...whole]) {
    for (const { rule, sentence } of unmetInTeams(classroom, round, [lineup])) {
      yield { message: `${cause} ${sentence}`, ruleIds: [rule.id] };
    }
  }
}
