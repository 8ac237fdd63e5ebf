import { InvalidArgumentError, Option, type Command } from 'commander';
import { SEPARATOR_NAMES } from '../roster/file/separator-names.ts';
import type { MatchedBy } from '../roster/match-students.ts';
import { COLUMN_KINDS, type ColumnKind, type ReadingOptions } from '../roster/roster.ts';
import { wholeNumber } from './numbers.ts';
import { collect, repeatable } from './repeatable.ts';

export interface ReadingFlags extends ReadingOptions {
  readonly kind?: readonly (readonly [string, ColumnKind])[];
  /** As typed: only the roster can say which "=" ends the header. */
  readonly order?: readonly string[];
  readonly keepRow?: readonly number[];
  readonly skipRow?: readonly number[];
  readonly join?: readonly string[];
  readonly joinBy?: MatchedBy;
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
  const typed = text.slice(at + 1).trim();
  const kind = COLUMN_KINDS.find((each) => each === typed.toLowerCase());
  if (at > 0 && kind) return [text.slice(0, at), kind];
  throw new InvalidArgumentError(
    `It must be COL=KIND, where KIND is one of: ${COLUMN_KINDS.join(', ')}.`,
  );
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
    new Option('--order <col=a,b,c>', 'a column’s values from low to high').argParser(collect),
    new Option('--keep-row <n>', 'read a skipped row as a student').argParser(row),
    new Option('--skip-row <n>', 'leave out the student on a row').argParser(row),
    new Option('--join <file>', 'add the columns of a second file, such as a survey').argParser(
      collect,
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
