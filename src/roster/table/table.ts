import { meaningOf, namesStudent } from '../columns/header-words.ts';
import { isNumber } from '../columns/numbers.ts';
import type { Grid, Row } from '../file/grid.ts';
import { checkShape } from '../limits.ts';
import { PLATFORMS } from '../platforms/index.ts';
import type { Platform } from '../platforms/platform.ts';
import { RosterError } from '../roster-error.ts';
import type { Note, SkippedRow } from '../roster.ts';
import { doubt, fact, shortened, tidy } from '../text.ts';
import { findHeader } from './find-header.ts';
import { nameColumns } from './headers.ts';
import { findNonStudents, type Verdict } from './non-students.ts';
import { filledWidth, mendRaggedRows } from './ragged.ts';

/** A grid with its header found and the rows that are not students set aside. */
export interface Table {
  readonly headers: readonly string[];
  /** From 1; 0 when there is none. */
  readonly headerRow: number;
  readonly rows: readonly Row[];
  readonly skipped: readonly SkippedRow[];
  readonly platform: Platform | null;
  readonly notes: readonly Note[];
}

export function skipRow({ number, cells }: Row, verdict: Verdict): SkippedRow {
  return { row: number, ...verdict, cells };
}

function locateHeader(
  rows: readonly Row[],
  chosen: number | undefined,
): { start: number; headed: boolean } {
  if (chosen === undefined) {
    // Of several header rows, a platform's is the first, whichever has the plainest words.
    const top = rows.slice(0, 14).map(({ cells }) => cells.map(tidy));
    const start = top.findIndex((cells, at) =>
      PLATFORMS.some(
        (each) =>
          each.extraHeaderRows?.(top.slice(at + 1, at + 4)) &&
          cells.filter(Boolean).length > top[at + 1].length / 2,
      ),
    );
    return start < 0 ? findHeader(rows) : { start, headed: true };
  }
  if (chosen === 0) return { start: 0, headed: false };
  const start = rows.findIndex(({ number }) => number === chosen);
  if (start < 0) throw new RosterError(`Row ${chosen} is empty, so it cannot be the header.`);
  return { start, headed: true };
}

/** Under merged cells such as "Quizzes", a second row names the columns and no student. */
function isSecondTier(header: readonly string[], next: readonly string[]): boolean {
  const identity = [...header.keys()].filter((at) => namesStudent(meaningOf(header[at])));
  const words = next.filter((cell) => cell !== '');
  const fillsGap = next.some((cell, at) => cell !== '' && !header[at]);
  return (
    identity.length > 0 && identity.every((at) => !next[at]) && fillsGap && !words.some(isNumber)
  );
}

function emptyRowNotes({ rows, lastRow, separatorRow }: Grid): Note[] {
  const notes = separatorRow ? [fact(`Skipped row ${separatorRow}: the sep= line`)] : [];
  let expected = (separatorRow ?? 0) + 1;
  for (const number of [...rows.map((row) => row.number), lastRow + 1]) {
    if (number - expected > 3) notes.push(fact(`Skipped rows ${expected} to ${number - 1}: empty`));
    else
      for (let row = expected; row < number; row++) notes.push(fact(`Skipped row ${row}: empty`));
    expected = number + 1;
  }
  return notes.length > 50 ? [fact(`Skipped ${lastRow - rows.length} empty rows`)] : notes;
}

function platformVerdicts(
  platform: Platform | null,
  header: readonly string[],
  rows: readonly Row[],
): Map<Row, Verdict> {
  const positions = new Map(header.map((text, at) => [text, at]));
  const verdicts = new Map<Row, Verdict>();
  for (const row of rows) {
    const reason = platform?.skip?.((key) =>
      tidy(row.cells[typeof key === 'number' ? key : (positions.get(key) ?? -1)] ?? ''),
    );
    if (reason) verdicts.set(row, { reason, doubt: false });
  }
  return verdicts;
}

function titleVerdict({ cells }: Row): Verdict {
  return {
    reason: `above the table (${shortened(tidy(cells.slice(0, 20).join(' ')))})`,
    doubt: false,
  };
}

export function findTable(grid: Grid, chosenHeaderRow: number | undefined): Table {
  if (grid.rows.length === 0) throw new RosterError('The file is empty.');
  const { start, headed } = locateHeader(grid.rows, chosenHeaderRow);
  const header = headed ? grid.rows[start].cells.map(tidy) : [];
  const under = grid.rows.slice(start + Number(headed));
  const below = under.slice(0, 3).map(({ cells }) => cells.map(tidy));
  const platform = (headed && PLATFORMS.find((each) => each.recognises(header, below))) || null;
  const tiers = platform
    ? (platform.extraHeaderRows?.(below) ?? 0)
    : Number(isSecondTier(header, below.at(0) ?? []));
  const labels =
    tiers === 0
      ? header
      : Array.from(
          { length: Math.max(header.length, below[0].length) },
          (_, at) => below[0][at] || (header.at(at) ?? ''),
        );

  const body = under.slice(tiers);
  const width = body.reduce(
    (widest, row) => Math.max(widest, filledWidth(row)),
    labels.findLastIndex((text) => text !== '') + 1,
  );
  checkShape(body.length, width);
  const known = platformVerdicts(platform, header, body);
  const others = findNonStudents(
    Array.from({ length: width }, (_, at) => labels.at(at) ?? ''),
    body.filter((row) => !known.has(row)),
  );
  const verdicts = new Map([
    ...grid.rows.slice(0, start).map((row) => [row, titleVerdict(row)] as const),
    ...under
      .slice(0, tiers)
      .map((row) => [row, { reason: 'part of the header', doubt: false }] as const),
    ...known,
    ...others,
  ]);
  const mended = mendRaggedRows(
    labels,
    body.filter((row) => !verdicts.has(row)),
    grid.used.separator,
  );
  const named = nameColumns(
    labels,
    mended.rows.reduce(
      (widest, row) => Math.max(widest, filledWidth(row)),
      labels.findLastIndex((text) => text !== '') + 1,
    ),
  );
  const headerRow = headed ? grid.rows[start].number : 0;

  const notes = platform ? [fact(`Recognised as an export from ${platform.title}`)] : [];
  if (!headed)
    notes.push(
      (chosenHeaderRow === undefined && width > 1 ? doubt : fact)(
        'No row is read as a header, so the first student is on the first row',
      ),
    );
  else if (headerRow > 1) notes.push(fact(`Row ${headerRow} is the header`));
  else if (width === 1 && meaningOf(header[0]) === null)
    notes.push(doubt(`Row 1 (${shortened(header[0])}) is read as the header, not as a student`));
  return {
    headers: named.headers,
    headerRow,
    rows: mended.rows,
    skipped: [...verdicts].map(([row, verdict]) => skipRow(row, verdict)),
    platform,
    notes: [...notes, ...named.notes, ...mended.notes, ...emptyRowNotes(grid)],
  };
}
