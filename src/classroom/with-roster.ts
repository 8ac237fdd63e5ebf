import type { Roster, StudentKey } from '../roster/roster.ts';
import type { Classroom, Round, Rule } from './classroom.ts';
import { shortName } from './column-names.ts';
import { columnNamed, isMeasurable } from './columns.ts';
import { describeRule, pruneRule } from './rules/index.ts';
import { studentIndex } from './students.ts';

function prunedRules(before: Classroom, round: Round, roster: Roster, notes: Set<string>): Rule[] {
  return round.rules.flatMap((rule) => {
    const kept = pruneRule(rule, roster);
    const was = describeRule(before, round, rule);
    const now = kept && describeRule({ ...before, roster }, round, kept);
    if (now === null) notes.add(`The rule “${was}” was removed.`);
    else if (kept !== rule && now !== was) notes.add(`The rule “${was}” is now “${now}”.`);
    return kept ?? [];
  });
}

function prunedRound(before: Classroom, round: Round, roster: Roster, notes: Set<string>): Round {
  const index = studentIndex(roster);
  const remaining = (keys: readonly StudentKey[]): StudentKey[] =>
    keys.filter((key) => index.has(key));

  const goals = round.goals.filter((goal) => {
    const column = columnNamed(roster, goal.column);
    const was = columnNamed(before.roster, goal.column);
    const usable = column !== undefined && (isMeasurable(column) || column.kind === was?.kind);
    if (!usable) notes.add(`The goal for ${shortName(before.roster, goal.column)} was removed.`);
    return usable;
  });
  const within = columnNamed(roster, round.within)?.header ?? null;
  if (round.within !== null && within === null) {
    notes.add(`Teams are no longer kept within ${shortName(before.roster, round.within)}.`);
  }
  const teams = round.teams.map((team) => {
    const members = remaining(team.members);
    return members.length === team.members.length ? team : { ...team, members };
  });
  const rules = prunedRules(before, round, roster, notes);
  return { ...round, goals, within, rules, teams, absent: remaining(round.absent) };
}

/**
 * Replaces the roster, and drops from every round what refers to a student, column or value that
 * has gone. `dropped` says, a sentence each, which goals and rules that changed.
 */
export function withRoster(
  classroom: Classroom,
  roster: Roster,
): { classroom: Classroom; dropped: string[] } {
  const notes = new Set<string>();
  const rounds = classroom.rounds.map((round) => prunedRound(classroom, round, roster, notes));
  return { classroom: { ...classroom, roster, rounds }, dropped: [...notes] };
}
