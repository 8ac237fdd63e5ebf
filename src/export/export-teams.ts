import type { Classroom, Round } from '../classroom/classroom.ts';
import { listed } from '../classroom/wording.ts';
import { ExportError } from './export-error.ts';
import { safeFileName } from './file-name.ts';
import type { ExportFormat, ExportRequest, ExportSettings, FilePart, Written } from './format.ts';
import { formatNamed, PLATFORM_FORMATS } from './formats.ts';

export interface ExportFile extends FilePart {
  /** "Biology 101 - Round 2 - teams.csv" */
  readonly name: string;
  readonly mediaType: string;
}

export type Exported = Written<ExportFile>;

const MEDIA_TYPES: Record<FilePart['extension'], string> = {
  csv: 'text/csv;charset=utf-8',
  txt: 'text/plain;charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

function withoutTeamNotices({ classroom, round }: ExportRequest, format: ExportFormat): string[] {
  const placed = new Set(round.teams.flatMap(({ members }) => members));
  const names = classroom.roster.students.filter(({ key }) => !placed.has(key)).map((s) => s.name);
  if (names.length === 0) return [];
  if (placed.size === 0) return ['No teams are formed yet, so the Team column is blank.'];
  const [has, is] = names.length === 1 ? ['has', 'is'] : ['have', 'are'];
  const outcome = format.holdsEveryone ? 'so their Team is blank' : `and ${is} left out`;
  return [`${listed(names)} ${has} no team, ${outcome}.`];
}

/** Writes a round's teams in the named format, or throws an `ExportError` that says why not. */
export async function exportTeams(
  formatName: string,
  classroom: Classroom,
  round: Round,
  settings: ExportSettings = {},
): Promise<Exported> {
  const format = formatNamed(formatName);
  if (!format.holdsEveryone && round.teams.every(({ members }) => members.length === 0)) {
    throw new ExportError('There are no teams to export yet. Form teams first.');
  }
  const request = { classroom, round, settings };
  const { files, notices } = await format.write(request);
  const title = classroom.rounds.length > 1 ? [classroom.name, round.name] : [classroom.name];
  return {
    files: files.map((file) => ({
      ...file,
      name: safeFileName([...title, file.part], file.extension),
      mediaType: MEDIA_TYPES[file.extension],
    })),
    notices: [...withoutTeamNotices(request, format), ...notices],
  };
}

/** Throws what `exportTeams` would about missing ids, so that no long search is run in vain. */
export async function checkExport(
  formatName: string,
  classroom: Classroom,
  round: Round,
  settings: ExportSettings = {},
): Promise<void> {
  const format = formatNamed(formatName);
  if (!PLATFORM_FORMATS.includes(format)) return;
  const members = classroom.roster.students.map(({ key }) => key);
  const size = { min: 0, max: members.length };
  const teams = [{ id: 'everyone', name: 'Everyone', members, size, locked: false }];
  await format.write({ classroom, round: { ...round, teams }, settings });
}
