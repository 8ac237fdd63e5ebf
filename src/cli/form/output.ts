import { format as formatPath, parse as parsePath } from 'node:path';
import type { Command } from 'commander';
import type { Classroom, Round } from '../../classroom/classroom.ts';
import { positionsOf } from '../../classroom/students.ts';
import { unmetRules } from '../../classroom/unmet.ts';
import { checkExport, exportTeams } from '../../export/export-teams.ts';
import type { ExportSettings } from '../../export/format.ts';
import { formatNamed, FORMATS, PLATFORM_FORMATS } from '../../export/formats.ts';
import type { Roster } from '../../roster/roster.ts';
import { writeOutput } from '../files.ts';
import { lookUpColumn } from '../look-up.ts';
import { UsageError } from '../usage-error.ts';

export interface OutputFlags extends Omit<ExportSettings, 'separator'> {
  readonly out?: string;
  readonly format: string;
  readonly outSeparator?: string;
  readonly json?: boolean;
}

const SEPARATORS = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['tab', '\t'],
]);

export function addOutputFlags(command: Command): void {
  command
    .optionsGroup('Output:')
    .option('--out <file>', 'write to this file instead of standard output')
    .option('--format <name>', FORMATS.map(({ name }) => name).join(', '), 'csv')
    .option(
      '--out-separator <name>',
      'for csv: comma, semicolon, tab, or file for the roster’s own',
    )
    .option('--username-column <col>', 'the column that holds the platform’s usernames')
    .option('--id-column <col>', 'the column that holds the school’s ids')
    .option('--course <name>', 'the course’s short name in Moodle')
    .option('--group-set <name>', 'the name of the group set or grouping')
    .option('--group-codes <list>', 'one code per team, or a pattern such as TEAM_#');
}

function separatorFrom(roster: Roster, name: string): string {
  if (name === 'file') return roster.separator;
  const separator = [...SEPARATORS].find((pair) => pair.includes(name))?.[1];
  if (separator) return separator;
  throw new UsageError(`--out-separator takes comma, semicolon, tab or file, not “${name}”.`);
}

function settingsFrom(roster: Roster, flags: OutputFlags): ExportSettings {
  const { outSeparator, usernameColumn, idColumn, course, groupSet, groupCodes } = flags;
  return {
    separator: outSeparator === undefined ? undefined : separatorFrom(roster, outSeparator),
    usernameColumn: usernameColumn && lookUpColumn(roster, usernameColumn).header,
    idColumn: idColumn && lookUpColumn(roster, idColumn).header,
    course,
    groupSet,
    groupCodes,
  };
}

/** Refuses what could not be written, so that no long search is run in vain. */
export async function checkOutput(
  classroom: Classroom,
  round: Round,
  flags: OutputFlags,
): Promise<void> {
  const { name } = formatNamed(flags.format);
  if (flags.json && name !== 'csv') throw new UsageError(`--json cannot go with --format ${name}.`);
  if (name === 'xlsx' && flags.out === undefined && process.stdout.isTTY) {
    throw new UsageError('A workbook cannot be shown in a terminal. Name a file with --out.');
  }
  await checkExport(name, classroom, round, settingsFrom(classroom.roster, flags));
}

async function emit(contents: string | Uint8Array, out: string | undefined): Promise<void> {
  if (out !== undefined) return writeOutput(out, contents);
  // The byte order mark is for Excel, and would trip the next program in a pipe.
  process.stdout.write(typeof contents === 'string' ? contents.replace(/^\uFEFF/, '') : contents);
}

function asJson(classroom: Classroom, round: Round): string {
  const teams = round.teams.map(({ name, members }) => ({
    name,
    students: positionsOf(classroom.roster, members),
  }));
  const unmet = unmetRules(classroom, round).map(({ sentence }) => sentence);
  return `${JSON.stringify({ teams, unmet })}\n`;
}

/** Writes the teams, and returns what the teacher should know about the files. */
export async function writeTeams(
  classroom: Classroom,
  round: Round,
  flags: OutputFlags,
): Promise<string[]> {
  const { out } = flags;
  if (flags.json) return emit(asJson(classroom, round), out).then(() => []);
  const format = formatNamed(flags.format);
  const settings = settingsFrom(classroom.roster, flags);
  const { files, notices } = await exportTeams(format.name, classroom, round, settings);
  await emit(files[files.length - 1].contents, out);

  const notes = [...notices, ...(PLATFORM_FORMATS.includes(format) ? format.help : [])];
  for (const { part, extension, contents } of files.slice(0, -1)) {
    if (out === undefined) {
      notes.push(`This format has a ${part} file too, which is written only with --out.`);
      continue;
    }
    const { dir, name } = parsePath(out);
    const path = formatPath({ dir, base: `${name}-${part}.${extension}` });
    await writeOutput(path, contents);
    notes.push(`Also wrote ${path}, to import first.`);
  }
  return notes;
}
