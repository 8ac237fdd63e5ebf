import { listed } from '../classroom/wording.ts';
import { columnCalled } from '../roster/column-called.ts';
import { looksLikeFormula } from '../roster/formula-guard.ts';
import type { Column, ColumnRole, Roster } from '../roster/roster.ts';
import { ExportError } from './export-error.ts';
import type { ExportRequest } from './format.ts';
import type { Seat } from './seating.ts';

/** One kind of id: a student's own, or '' where they have none. */
export type Identifier = (seat: Seat) => string;

/** What a platform finds students by, for messages. */
export interface Need {
  readonly platform: string;
  /** "username", as in "There is no username for Ada". */
  readonly what: string;
  readonly howToGet: string;
}

export function columnWithRole(roster: Roster, role: ColumnRole): Column | undefined {
  return roster.columns.find((column) => column.role === role);
}

/** The column that a setting names, if it names one. */
export function chosenColumn(roster: Roster, header: string | undefined): Column | undefined {
  if (!header) return undefined;
  const column = columnCalled(roster, header);
  if (!column) throw new ExportError(`The roster has no column “${header}”.`);
  return column;
}

export function fromColumn(column: Column | undefined): Identifier | undefined {
  if (!column) return undefined;
  return ({ row }) => {
    const value = column.values[row];
    if (value === null) return '';
    // Ids that were taken for numbers have their leading zeros only in the cell.
    return typeof value === 'string' ? value : column.cells[row].trim();
  };
}

export function usernames({ classroom, settings }: ExportRequest): Identifier | undefined {
  const { roster } = classroom;
  return fromColumn(
    chosenColumn(roster, settings.usernameColumn) ?? columnWithRole(roster, 'username'),
  );
}

export function emails({ classroom }: ExportRequest): Identifier | undefined {
  const known = classroom.roster.students.some(({ email }) => email !== null);
  return known ? ({ student }) => student.email ?? '' : undefined;
}

function namesOf(seats: readonly Seat[]): string {
  return listed(seats.map(({ student }) => student.name));
}

function checkValues(seats: readonly Seat[], identifier: Identifier, need: Need): void {
  const owners = new Map<string, Seat>();
  for (const seat of seats) {
    const value = identifier(seat);
    if (value === '') continue;
    if (looksLikeFormula(value) || /\p{Cc}/u.test(value)) {
      throw new ExportError(
        `“${value}” cannot be the ${need.what} of ${seat.student.name}. Correct it in the roster.`,
      );
    }
    const owner = owners.get(value.toLowerCase());
    if (owner) {
      throw new ExportError(
        `${namesOf([owner, seat])} have the same ${need.what}, “${value}”, so ${need.platform} could not tell them apart. Correct it in the roster.`,
      );
    }
    owners.set(value.toLowerCase(), seat);
  }
}

function missingColumn(need: Need): ExportError {
  return new ExportError(
    `${need.platform} needs each student’s ${need.what}, and this roster has none. ${need.howToGet}`,
  );
}

/** Refuses unless everyone has at least one of these ids, and each id is sound and their own. */
export function requireAny(
  seats: readonly Seat[],
  identifiers: readonly Identifier[],
  need: Need,
): void {
  if (identifiers.length === 0) throw missingColumn(need);
  const without = seats.filter((seat) => identifiers.every((each) => each(seat) === ''));
  if (without.length > 0) {
    throw new ExportError(
      `${need.platform} needs each student’s ${need.what}, and there is none for ${namesOf(without)}. ${need.howToGet}`,
    );
  }
  for (const identifier of identifiers) checkValues(seats, identifier, need);
}

export function required(
  seats: readonly Seat[],
  identifier: Identifier | undefined,
  need: Need,
): Identifier {
  if (!identifier) throw missingColumn(need);
  requireAny(seats, [identifier], need);
  return identifier;
}
