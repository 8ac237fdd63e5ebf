import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { setKind, setOrder } from '../roster/edit/column-edits.ts';
import { joinRosters } from '../roster/edit/join.ts';
import { leaveOut, putBack } from '../roster/edit/row-edits.ts';
import { SEPARATOR_NAMES } from '../roster/file/separator-names.ts';
import { checkBytes } from '../roster/limits.ts';
import { matchStudents, type MatchedBy } from '../roster/match-students.ts';
import { readRoster } from '../roster/read-roster.ts';
import { RosterError } from '../roster/roster-error.ts';
import {
  COLUMN_KINDS,
  type ColumnKind,
  type ReadingOptions,
  type Roster,
} from '../roster/roster.ts';
import { readInput } from './files.ts';
import { wholeNumber } from './numbers.ts';
import { UsageError } from './usage-error.ts';

export interface ReadingFlags extends ReadingOptions {
  readonly kind?: readonly (readonly [string, ColumnKind])[];
  readonly order?: readonly (readonly [string, readonly string[]])[];
  readonly keepRow?: readonly number[];
  readonly skipRow?: readonly number[];
  readonly join?: readonly string[];
  readonly joinBy?: MatchedBy;
}

function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: readonly T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function parseSeparator(text: string): string {
  const named = [...SEPARATOR_NAMES].find(([, name]) => name === text.toLowerCase());
  const separator = named?.[0] ?? text.replace('\\t', '\t');
  if (separator.length <= 1) return separator;
  throw new InvalidArgumentError(
    `It must be one character, or one of: ${[...SEPARATOR_NAMES.values()].join(', ')}.`,
  );
}

function parseKind(text: string): [string, ColumnKind] {
  const at = text.lastIndexOf('=');
  const kind = COLUMN_KINDS.find(
    (each) =>
      each ===
      text
        .slice(at + 1)
        .trim()
        .toLowerCase(),
  );
  if (at > 0 && kind) return [text.slice(0, at), kind];
  throw new InvalidArgumentError(
    `It must be COL=KIND, where KIND is one of: ${COLUMN_KINDS.join(', ')}.`,
  );
}

function parseOrder(text: string): [string, string[]] {
  const at = text.indexOf('=');
  const levels = text.slice(at + 1);
  if (at > 0)
    return [
      text.slice(0, at),
      levels.split(levels.includes(';') ? ';' : ',').map((level) => level.trim()),
    ];
  throw new InvalidArgumentError('It must be COL=LOW,…,HIGH.');
}

/** The flags that correct how a roster is read. */
export function addReadingFlags(command: Command): Command {
  const row = repeatable(wholeNumber(1));
  const options = [
    new Option('--encoding <name>', 'such as utf-8 or windows-1250'),
    new Option('--separator <char>', 'between columns: a character, tab or none').argParser(
      parseSeparator,
    ),
    new Option('--header-row <n>', 'the row that holds the headers; 0 for none').argParser(
      wholeNumber(0),
    ),
    new Option('--sheet <name>', 'a workbook’s sheet or a zip’s file, by name or number'),
    new Option('--kind <col=kind>', `read a column as: ${COLUMN_KINDS.join(', ')}`).argParser(
      repeatable(parseKind),
    ),
    new Option('--order <col=a,b,c>', 'a column’s values from low to high').argParser(
      repeatable(parseOrder),
    ),
    new Option('--keep-row <n>', 'read a skipped row as a student').argParser(row),
    new Option('--skip-row <n>', 'leave out the student on a row').argParser(row),
    new Option('--join <file>', 'add the columns of a second file, such as a survey').argParser(
      repeatable(String),
    ),
    new Option('--join-by <what>', 'match the second file only by this').choices([
      'id',
      'email',
      'name',
    ]),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading the roster:'));
  return command;
}

async function readPath(path: string, options: ReadingOptions): Promise<Roster> {
  try {
    // If there is no such file, readInput says so.
    checkBytes((await stat(path).catch(() => null))?.size ?? 0);
    return await readRoster(await readInput(path), basename(path), options);
  } catch (error) {
    throw error instanceof RosterError
      ? new RosterError(`${basename(path)}: ${error.message}`)
      : error;
  }
}

/** A flag that had no effect would leave the user believing that it had. */
function checkFlagsApply({ fileName, source: { used } }: Roster, flags: ReadingFlags): void {
  const isText = used.encoding !== undefined;
  const idle = [
    flags.sheet !== undefined && isText && used.sheet === undefined && '--sheet',
    flags.separator !== undefined && used.separator === undefined && '--separator',
    flags.encoding !== undefined && !isText && '--encoding',
  ].find(Boolean);
  if (idle) throw new UsageError(`${idle} does not apply to ${fileName}.`);
}

function withRowFlags(roster: Roster, { keepRow = [], skipRow = [] }: ReadingFlags): Roster {
  const kept = keepRow.map((row) => {
    const skipped = roster.source.skipped.find((each) => each.row === row);
    if (skipped) return skipped;
    throw new UsageError(
      `--keep-row ${row}: that is not one of the skipped rows that hold anything.`,
    );
  });
  const leaving = skipRow.map((row) => {
    const student = roster.students.find((each) => each.row === row);
    if (student) return student.key;
    throw new UsageError(`--skip-row ${row}: there is no student on that row.`);
  });
  return leaveOut(putBack(roster, kept), leaving);
}

function joined(roster: Roster, other: Roster, by: MatchedBy | undefined): Roster {
  const { matches } = matchStudents(roster, other, by);
  if (matches.length > 0) return joinRosters(roster, other, { matches, added: [] });
  throw new RosterError(
    `No row of ${other.fileName} has the ${by ?? 'id, email or name'} of a student in ${roster.fileName}.`,
  );
}

/** Reads a roster as the flags say. It prints nothing. */
export async function readRosterFile(path: string, flags: ReadingFlags): Promise<Roster> {
  const { encoding, separator, headerRow, sheet, kind = [], order = [], join = [] } = flags;
  if (flags.joinBy && join.length === 0) throw new UsageError('--join-by needs --join.');
  let roster = withRowFlags(await readPath(path, { encoding, separator, headerRow, sheet }), flags);
  checkFlagsApply(roster, flags);
  // A kind may decide what the files are matched by, or belong to a column that a join brings.
  const withKinds = (target: Roster): Roster =>
    kind
      .filter(([header]) =>
        target.columns.some(
          (column) => column.header.toLowerCase() === header.trim().toLowerCase(),
        ),
      )
      .reduce((result, [header, chosen]) => setKind(result, header, chosen), target);
  for (const second of join)
    roster = joined(withKinds(roster), withKinds(await readPath(second, {})), flags.joinBy);
  for (const [header, chosen] of kind) roster = setKind(roster, header, chosen);
  for (const [header, levels] of order) roster = setOrder(roster, header, levels);
  return roster;
}
