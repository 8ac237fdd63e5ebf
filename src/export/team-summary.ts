import type { Column } from '../roster/roster.ts';
import { tally } from '../roster/tally.ts';
import type { ExportRequest } from './format.ts';
import { type Seat, seatedTeams } from './seating.ts';

function average(column: Column, seats: readonly Seat[]): number | null {
  const known = seats.map(({ row }) => column.values[row]).filter((v) => typeof v === 'number');
  if (known.length === 0) return null;
  return Math.round((100 * known.reduce((sum, value) => sum + value)) / known.length) / 100;
}

/** "Biology (2), Physics (1)", the commonest first. */
function makeUp(column: Column, seats: readonly Seat[]): string {
  return [...tally(seats.flatMap(({ row }) => column.values[row] ?? []))]
    .sort((a, b) => b[1] - a[1])
    .map(([value, count]) => `${value} (${count})`)
    .join(', ');
}

/** A header, then a row per team: its size, its members, and each column that counted. */
export function teamSummary(request: ExportRequest): (string | number | null)[][] {
  const { goals, within } = request.round;
  const counted = new Set([within, ...goals.map(({ column }) => column)]);
  const columns = request.classroom.roster.columns.filter(({ header }) => counted.has(header));
  const headers = columns.map(
    ({ header, kind }) => `${header} (${kind === 'number' ? 'average' : 'make-up'})`,
  );
  const rows = seatedTeams(request).map(({ team, seats }) => [
    team.name,
    seats.length,
    seats.map(({ student }) => student.name).join(', '),
    ...columns.map((column) => (column.kind === 'number' ? average : makeUp)(column, seats)),
  ]);
  return [['Team', 'Size', 'Members', ...headers], ...rows];
}
