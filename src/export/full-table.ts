import type { Column } from '../roster/roster.ts';
import type { ExportRequest } from './format.ts';
import { seatsOf } from './seating.ts';

export const TEAM_HEADER = 'Team';

/** The roster's headers. A column that was called Team gives way to the new one. */
export function originalHeaders(columns: readonly Column[]): string[] {
  const taken = new Set(columns.map(({ header }) => header.toLowerCase()));
  return columns.map(({ header }) => {
    if (header.toLowerCase() !== TEAM_HEADER.toLowerCase()) return header;
    let name = 'Earlier team';
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `Earlier team ${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** Each student's team in roster order. Blank for none, or "Absent" would read back as a team. */
export function teamCells(request: ExportRequest): string[] {
  const cells = request.classroom.roster.students.map(() => '');
  for (const { row, team } of seatsOf(request)) cells[row] = team.name;
  return cells;
}
