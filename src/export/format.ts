import type { Classroom, Round } from '../classroom/classroom.ts';
import type { PlatformName } from '../roster/roster.ts';

/** Every setting is optional, and a format ignores those that it does not list. */
export interface ExportSettings {
  /** Between the cells of the full CSV. A comma by default. */
  readonly separator?: string;
  /** The header of the column that holds the platform's usernames. */
  readonly usernameColumn?: string;
  /** The header of the column that holds the ids from the school's records. */
  readonly idColumn?: string;
  /** The course's short name in Moodle. */
  readonly course?: string;
  /** The name of the group set or grouping. The round's name by default. */
  readonly groupSet?: string;
  /** One code per team, between commas, or a pattern in which # stands for the team's number. */
  readonly groupCodes?: string;
}

export interface ExportRequest {
  readonly classroom: Classroom;
  readonly round: Round;
  readonly settings: ExportSettings;
}

export interface FilePart {
  /** Tells a format's files apart, as "groups" and "members" do. */
  readonly part: string;
  readonly extension: 'csv' | 'xlsx' | 'txt';
  readonly contents: string | Uint8Array<ArrayBuffer>;
}

export interface Written<File extends FilePart = FilePart> {
  /** In the order in which they are imported. The last one says who is in which team. */
  readonly files: readonly File[];
  /** What the teacher should know before using the files. */
  readonly notices: readonly string[];
}

export interface ExportFormat {
  /** What `--format` takes. */
  readonly name: string;
  readonly label: string;
  /** Two lines: what the file holds, or where to import it. */
  readonly help: readonly [string, string];
  /** Rosters from this platform are offered the format first. */
  readonly platform?: PlatformName;
  readonly settings: readonly (keyof ExportSettings)[];
  /** Whether students without a team are in the file too. */
  readonly holdsEveryone?: true;
  write(request: ExportRequest): Written | Promise<Written>;
}
