import type { Guess } from '../columns/guess-kind.ts';
import type { Profile } from '../columns/profile.ts';
import type { PlatformName } from '../roster.ts';

/** What is special about one platform's exports. Headers and cells arrive tidy. */
export interface Platform {
  readonly name: PlatformName;
  readonly title: string;
  /** `below` holds the first few rows under the header. */
  recognises(headers: readonly string[], below: readonly (readonly string[])[]): boolean;
  /** How many rows under the header belong to it. The first of them holds better headers. */
  extraHeaderRows?(below: readonly (readonly string[])[]): number;
  /** Why a row is not a student, or null. */
  skip?(cell: (header: string | number) => string): string | null;
  /** The columns that the general rules would get wrong. */
  column?(header: string, position: number, profile: Profile): Guess | null;
  /** A gradebook's headers for its total, best first. */
  readonly totals?: readonly RegExp[];
  /** For a survey, the position of the column that says when an answer was sent. */
  submittedAt?(headers: readonly string[]): number;
}

export const BOOKKEEPING: Guess = { kind: 'other', role: 'bookkeeping' };
