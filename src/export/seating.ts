import type { Team } from '../classroom/classroom.ts';
import type { Student } from '../roster/roster.ts';
import type { ExportRequest } from './format.ts';

/** A student in a team. */
export interface Seat {
  readonly student: Student;
  /** The student's position in the roster's columns. */
  readonly row: number;
  readonly team: Team;
  /** The team's position in the round. */
  readonly position: number;
}

interface SeatedTeam {
  readonly team: Team;
  readonly seats: readonly Seat[];
}

/** Every team, the empty ones too, with its members in the order that the board shows. */
export function seatedTeams({ classroom, round }: ExportRequest): SeatedTeam[] {
  const { students } = classroom.roster;
  const rows = new Map(students.map((student, row) => [student.key, row]));
  return round.teams.map((team, position) => ({
    team,
    seats: team.members.flatMap((key) => {
      const row = rows.get(key);
      return row === undefined ? [] : [{ student: students[row], row, team, position }];
    }),
  }));
}

/** Everyone who has a team, team by team. */
export function seatsOf(request: ExportRequest): Seat[] {
  return seatedTeams(request).flatMap(({ seats }) => seats);
}
