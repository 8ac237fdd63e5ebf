export type ColumnKind =
  'name' | 'id' | 'email' | 'number' | 'ordered' | 'category' | 'multi' | 'other';

/** A number for `number`, a list for `multi`, otherwise text. Missing is null. */
export type Value = number | string | readonly string[] | null;

/** What a column is for, where its header or its platform says so. */
export type ColumnRole =
  | 'full-name'
  | 'first-name'
  | 'last-name'
  | 'student-id'
  | 'username'
  | 'canvas-id'
  | 'section'
  | 'team'
  | 'gender'
  | 'ethnicity'
  | 'grade'
  | 'free-times'
  | 'busy-times'
  | 'requests'
  | 'not-with'
  | 'bookkeeping';

export type PlatformName =
  | 'canvas'
  | 'moodle'
  | 'blackboard'
  | 'brightspace'
  | 'google-classroom'
  | 'google-forms'
  | 'microsoft-forms'
  | 'qualtrics';

/** `cells` and `values` hold one entry per student, in the order of `Roster.students`. */
export interface Column {
  /** Trimmed and unique. Goals and rules refer to a column by it. */
  readonly header: string;
  readonly kind: ColumnKind;
  readonly role: ColumnRole | null;
  /** The text as it stood in the file, for exports. */
  readonly cells: readonly string[];
  readonly values: readonly Value[];
  /** The distinct values of a category or multi-select; for `ordered`, from low to high. */
  readonly levels: readonly string[];
  /** Whether the column is mixed when the teacher names no goal. */
  readonly suggested: boolean;
}

/** Stays the same through every edit of a roster. Teams and rules refer to a student by it. */
export type StudentKey = string;

export interface Student {
  readonly key: StudentKey;
  /** Never empty: a file without names gives the id, the email or "Student 7". */
  readonly name: string;
  readonly id: string | null;
  readonly email: string | null;
}

/** Plain data that survives JSON and structured cloning. */
export interface Roster {
  readonly fileName: string;
  readonly students: readonly Student[];
  readonly columns: readonly Column[];
  readonly notices: readonly string[];
  readonly platform: PlatformName | null;
  /** The separator that the file came with; a comma where it had none. */
  readonly separator: string;
}
