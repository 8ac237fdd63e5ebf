import type { Guess } from '../columns/guess-kind.ts';
import type { Tally } from '../tally.ts';
import type { PlatformName } from '../roster.ts';

/** Tidy cells, in lower case. */
export type Cells = readonly string[];

export interface PlatformRow {
  /** The cell under the first header that is or matches `header`; empty if there is none. */
  readonly cell: (header: string | RegExp) => string;
  /** The row's name, id and email cells that hold anything, in the order of their columns. */
  readonly identity: () => Cells;
}

/**
 * What is special about one platform's exports. Headers and cells arrive in lower case, and
 * nothing goes by position, because teachers move columns about.
 */
export interface Platform {
  readonly name: PlatformName;
  readonly title: string;
  /** `below` holds the first few rows under the header. */
  recognises(headers: Cells, below: readonly Cells[]): boolean;
  /** How many rows under the header belong to it. The first of them holds better headers. */
  extraHeaderRows?(below: readonly Cells[]): number;
  /** Why a row is not a student, or null. */
  skip?(row: PlatformRow): string | null;
  /** The columns that the general rules would get wrong. `answers` keep their case. */
  column?(header: string, answers: Tally): Guess | null;
  /** A gradebook's headers for its total, best first. */
  readonly totals?: readonly RegExp[];
  /** For a survey, the header of the column that says when an answer was sent. */
  readonly submitted?: RegExp;
}

export const BOOKKEEPING: Guess = { kind: 'other', role: 'bookkeeping' };

export function anyIs(cells: Cells, pattern: RegExp): boolean {
  return cells.some((cell) => pattern.test(cell));
}

export function lowerCase(cells: readonly string[]): Cells {
  return cells.map((cell) => cell.toLowerCase());
}
