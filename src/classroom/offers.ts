import type { Column, ColumnRole, Roster } from '../roster/roster.ts';
import type { Round, RuleBody, Team } from './classroom.ts';
import { coded, gridParts } from './columns.ts';
import { newId } from './document.ts';
import { groupBy } from './lists.ts';
import { presence } from './students.ts';

/** A rule that the file's own columns call for. */
export interface Offer {
  readonly label: string;
  readonly body: RuleBody;
}

function withRole({ columns }: Roster, ...roles: ColumnRole[]): Column[] {
  return columns.filter(
    ({ role, values }) => role && roles.includes(role) && values.some((value) => value !== null),
  );
}

/** A column and, where it is one day of a survey's grid, the other days too. */
export function gridOf({ columns }: Roster, column: Column): Column[] {
  const question = gridParts(column.header)?.question;
  if (question === undefined) return [column];
  return columns.filter(({ header }) => gridParts(header)?.question === question);
}

export function meetingRule(columns: readonly Column[]): RuleBody & { kind: 'meet' } {
  const lists = columns.some(({ role }) => role === 'busy-times') ? 'busy' : 'free';
  return { kind: 'meet', columns: columns.map(({ header }) => header), lists, slots: 1 };
}

/** The roster's first question about times, with all of its days. */
export function timeColumns(roster: Roster): Column[] {
  const first = withRole(roster, 'free-times', 'busy-times').at(0);
  if (!first) return [];
  const grid = gridOf(roster, first);
  return grid.length > 1 ? grid : withRole(roster, first.role ?? 'free-times');
}

export const teamColumns = (roster: Roster): Column[] => withRole(roster, 'team');

export function offeredRules(roster: Roster): Offer[] {
  const offers: Offer[] = [];
  const times = timeColumns(roster);
  if (times.length > 0) offers.push({ label: 'Meeting times', body: meetingRule(times) });
  for (const [kind, label] of [
    ['requests', 'Requests'],
    ['not-with', '“Not with” requests'],
  ] as const) {
    const column = withRole(roster, kind).at(0)?.header;
    if (column !== undefined) offers.push({ label, body: { kind, column, confirmed: [] } });
  }
  const columns = teamColumns(roster).map(({ header }) => header);
  if (columns.length > 0) {
    offers.push({ label: 'New teammates', body: { kind: 'new-teammates', columns, roundIds: [] } });
  }
  return offers;
}

/** The teams that a column lists. A student whose cell is blank is left unplaced. */
export function teamsInColumn(roster: Roster, round: Round, column: Column): Team[] {
  const { codes, labels } = coded(column);
  const present = presence(roster, round);
  const placed = [...codes.keys()].filter((student) => codes[student] >= 0 && present[student]);
  const teams = [...groupBy(placed, (student) => codes[student])].sort(([a], [b]) => a - b);
  const sizes = teams.map(([, members]) => members.length).sort((a, b) => a - b);
  const size = { min: sizes[0], max: sizes[sizes.length - 1] };
  return teams.map(([code, members]) => ({
    id: newId(),
    name: /^\d+$/.test(labels[code]) ? `Team ${labels[code]}` : labels[code],
    members: members.map((student) => roster.students[student].key),
    size,
    locked: false,
  }));
}
