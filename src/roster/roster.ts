export const COLUMN_KINDS = [
  'name',
  'id',
  'email',
  'number',
  'ordered',
  'category',
  'multi',
  'other',
] as const;

export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** The kinds that say what students are like, and so can be mixed. */
export const ATTRIBUTE_KINDS: readonly ColumnKind[] = ['number', 'ordered', 'category', 'multi'];

/** A number for `number`, a list for `multi`, otherwise text. Missing is null. */
export type Value = number | string | readonly string[] | null;

export const COLUMN_ROLES = [
  'full-name',
  'first-name',
  'last-name',
  'student-id',
  'username',
  'canvas-id',
  'section',
  'team',
  'gender',
  'ethnicity',
  'grade',
  'free-times',
  'busy-times',
  'requests',
  'not-with',
  'bookkeeping',
] as const;

/** What a column is for, where its header or its platform says so. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const PLATFORM_NAMES = [
  'canvas',
  'moodle',
  'blackboard',
  'brightspace',
  'google-classroom',
  'google-forms',
  'microsoft-forms',
  'qualtrics',
] as const;

export type PlatformName = (typeof PLATFORM_NAMES)[number];

/** One line of the account of how a file was read. */
export interface Note {
  readonly text: string;
  /** Whether the teacher should check it. */
  readonly doubt: boolean;
}

/** What the teacher has said about a column, which outlasts every later edit. */
export interface ColumnChoices {
  readonly kind?: ColumnKind;
  readonly role?: ColumnRole;
  /** Levels from low to high. */
  readonly order?: readonly string[];
  readonly merges?: readonly { readonly from: string; readonly into: string }[];
}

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
  readonly notes?: readonly Note[];
  readonly choices?: ColumnChoices;
  /** The name of the second file that the column came from. */
  readonly joinedFrom?: string;
}

/** Stays the same through every edit of a roster. Teams and rules refer to a student by it. */
export type StudentKey = string;

export interface Student {
  readonly key: StudentKey;
  /** Never empty: a file without names gives the id, the email or "Student 7". */
  readonly name: string;
  readonly id: string | null;
  readonly email: string | null;
  /** The row in the file, from 1. A student who was added later has none. */
  readonly row?: number;
}

/** A row that is not a student. It can be put back. */
export interface SkippedRow {
  readonly row?: number;
  readonly reason: string;
  readonly doubt: boolean;
  /** In the order of `Roster.columns`; cells past the end are empty. */
  readonly cells: readonly string[];
}

/** Whatever is left out is worked out from the file. */
export interface ReadingOptions {
  readonly encoding?: string;
  /** Empty when each line is one cell. */
  readonly separator?: string;
  /** From 1; 0 when the file has no header. */
  readonly headerRow?: number;
  /** A workbook's sheet, or a file in a zip. */
  readonly sheet?: string;
}

export interface RosterSource {
  /** The file itself, deflated and in base 64, so that it can be read another way. */
  readonly packed: string;
  readonly chosen: ReadingOptions;
  /** The options in force, chosen or guessed. Those that do not apply to the file are absent. */
  readonly used: ReadingOptions;
  readonly encodingGuessed: boolean;
  readonly sheets: readonly string[];
  /** The mark that settles a number such as 1,234. Null when the file gives no sign. */
  readonly decimalMark: '.' | ',' | null;
  readonly skipped: readonly SkippedRow[];
  readonly notes: readonly Note[];
  readonly joins: readonly { readonly fileName: string; readonly notes: readonly Note[] }[];
}

/** Plain data that survives JSON and structured cloning. */
export interface Roster {
  readonly fileName: string;
  readonly students: readonly Student[];
  readonly columns: readonly Column[];
  /** Every skipped row and every guess, in words. */
  readonly notices: readonly string[];
  readonly platform: PlatformName | null;
  /** The separator that the file came with; a comma where it had none. */
  readonly separator: string;
  readonly source: RosterSource;
}
