import type { Roster, StudentKey } from '../roster/roster.ts';

/** The saved document. Plain, immutable data that survives JSON. */
export interface Classroom {
  readonly id: string;
  readonly name: string;
  readonly roster: Roster;
  /** Oldest first, and never empty. */
  readonly rounds: readonly Round[];
  readonly activeRoundId: string;
}

/** One project's set-up and its teams. */
export interface Round {
  readonly id: string;
  readonly name: string;
  readonly sizes: SizeChoice;
  /** A column without a goal is ignored. */
  readonly goals: readonly Goal[];
  /** The header of the column whose values no team spans. */
  readonly within: string | null;
  readonly rules: readonly Rule[];
  /** Empty until teams are formed. A student who is in no team and not absent is unplaced. */
  readonly teams: readonly Team[];
  /** Left out of the search. */
  readonly absent: readonly StudentKey[];
  /** A fingerprint of the set-up that the teams were formed with. */
  readonly formedWith?: string;
}

export interface SizeRange {
  readonly min: number;
  readonly max: number;
}

export type SizeChoice =
  | { readonly kind: 'size'; readonly size: number }
  | { readonly kind: 'count'; readonly teams: number }
  | { readonly kind: 'range'; readonly range: SizeRange; readonly teams: number | null }
  | { readonly kind: 'each'; readonly ranges: readonly SizeRange[] };

export interface Goal {
  readonly column: string;
  readonly kind: 'mix' | 'even' | 'match';
  readonly weight: number;
}

export interface Team {
  readonly id: string;
  readonly name: string;
  readonly members: readonly StudentKey[];
  /** The sizes that the team was formed for. Outside them it is flagged. */
  readonly size: SizeRange;
  /** A locked team keeps its members when the rest are formed again. */
  readonly locked: boolean;
}

export type Rule = { readonly id: string } & RuleBody;

export type RuleBody =
  | { readonly kind: 'apart'; readonly students: readonly StudentKey[] }
  | { readonly kind: 'together'; readonly students: readonly StudentKey[] }
  /** `team` is a position in `Round.teams`, from 0. */
  | { readonly kind: 'pin'; readonly student: StudentKey; readonly team: number }
  | { readonly kind: 'never-alone'; readonly column: string; readonly values: readonly string[] }
  | { readonly kind: 'each-team'; readonly column: string; readonly values: readonly string[] }
  | {
      readonly kind: 'new-teammates';
      readonly columns: readonly string[];
      readonly roundIds: readonly string[];
    }
  | {
      readonly kind: 'meet';
      readonly columns: readonly string[];
      readonly lists: 'free' | 'busy';
      readonly slots: number;
    }
  | {
      readonly kind: 'requests' | 'not-with';
      readonly column: string;
      /** The teacher's verdicts on doubtful names: who was meant, or null for nobody. */
      readonly confirmed: readonly {
        readonly typed: string;
        readonly student: StudentKey | null;
      }[];
    };
