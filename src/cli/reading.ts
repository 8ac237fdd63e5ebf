import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { setKind, setOrder } from '../roster/edit/column-edits.ts';
import { joinRosters } from '../roster/edit/join.ts';
import { leaveOut, putBack } from '../roster/edit/row-edits.ts';
import { checkBytes } from '../roster/limits.ts';
import { matchStudents, type MatchedBy } from '../roster/match-students.ts';
import { readRoster } from '../roster/read-roster.ts';
import { RosterError } from '../roster/roster-error.ts';
import type { ReadingOptions, Roster } from '../roster/roster.ts';
import { readInput } from './files.ts';
import { splitAtColumn } from './look-up.ts';
import type { ReadingFlags } from './reading-flags.ts';
import { UsageError } from './usage-error.ts';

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

function ordered(roster: Roster, text: string): Roster {
  const [{ header }, list] = splitAtColumn(roster, text, '=');
  if (list === null)
    throw new UsageError(`--order needs the values too, as in “${header}=LOW,…,HIGH”.`);
  const levels = list.split(list.includes(';') ? ';' : ',').map((level) => level.trim());
  return setOrder(roster, header, levels);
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
  return order.reduce(ordered, roster);
}
