import { carryOver } from '../roster/edit/carry-over.ts';
import type { Roster, StudentKey } from '../roster/roster.ts';
import type { Classroom, Round, Team } from './classroom.ts';
import { activeRound, withRound } from './document.ts';
import { hasTeams } from './rounds.ts';
import { studentIndex, studentLabels } from './students.ts';
import { repairRound } from './update-roster/repair.ts';
import { withRoster } from './with-roster.ts';

/** A student by name, and their teams by name. Null is no team. */
export interface Move {
  readonly student: string;
  readonly from: string | null;
  readonly to: string | null;
}

/** What a new file would do to a class. Nothing has changed until one of the two is opened. */
export interface RosterUpdate {
  readonly joined: readonly Move[];
  readonly left: readonly Move[];
  /** Of students who were in the class already. */
  readonly moves: readonly Move[];
  /** A sentence for each team that the repair opens or closes. */
  readonly teamChanges: readonly string[];
  /** A sentence for each goal or rule that had to change. */
  readonly ruleChanges: readonly string[];
  /** With the new roster, the leavers gone and the joiners in no team. */
  readonly rosterOnly: Classroom;
  /** The same, with the open round's teams repaired. */
  readonly repaired: Classroom;
}

function teamOfEach({ teams }: Round): Map<StudentKey, Team> {
  return new Map(teams.flatMap((team) => team.members.map((key) => [key, team] as const)));
}

function teamsOnlyIn(round: Round, other: Round): string[] {
  const ids = new Set(other.teams.map(({ id }) => id));
  return round.teams.filter(({ id }) => !ids.has(id)).map(({ name }) => name);
}

function keysOnlyIn({ students }: Roster, other: Roster): StudentKey[] {
  const known = studentIndex(other);
  return students.map(({ key }) => key).filter((key) => !known.has(key));
}

export function planRosterUpdate(before: Classroom, fromFile: Roster): RosterUpdate {
  const roster = carryOver(before.roster, fromFile);
  const joiners = keysOnlyIn(roster, before.roster);
  const { classroom: rosterOnly, dropped } = withRoster(before, roster);
  const was = activeRound(before);
  const is = hasTeams(was) ? repairRound(before, rosterOnly, joiners) : activeRound(rosterOnly);

  const [teamWas, teamIs] = [teamOfEach(was), teamOfEach(is)];
  const moveIn = (of: Roster) => (key: StudentKey) => ({
    student: studentLabels(of)[studentIndex(of).get(key) ?? -1],
    from: teamWas.get(key)?.name ?? null,
    to: teamIs.get(key)?.name ?? null,
  });
  const movers = [...teamWas]
    .filter(([key, team]) => studentIndex(roster).has(key) && teamIs.get(key)?.id !== team.id)
    .map(([key]) => key);
  return {
    joined: joiners.map(moveIn(roster)),
    left: keysOnlyIn(before.roster, roster).map(moveIn(before.roster)),
    moves: movers.map(moveIn(roster)),
    teamChanges: [
      ...teamsOnlyIn(was, is).map((name) => `${name} closes.`),
      ...teamsOnlyIn(is, was).map((name) => `${name} is new.`),
    ],
    ruleChanges: dropped,
    rosterOnly,
    repaired: withRound(rosterOnly, is),
  };
}
