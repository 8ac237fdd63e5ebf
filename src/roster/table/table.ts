import { meaningOf, namesStudent } from '../columns/header-words.ts';
import type { Grid, Row } from '../file/grid.ts';
import { checkShape } from '../limits.ts';
import type { Platform } from '../platforms/platform.ts';
import { RosterError } from '../roster-error.ts';
import type { Note, SkippedRow } from '../roster.ts';
import { counted, doubt, fact, shortened, tidy } from '../text.ts';
import { nameColumns } from './column-names.ts';
import { readHeader, type Header } from './header.ts';
import { findNonStudents, type Verdict } from './non-students.ts';
import { platformView } from './platform-rows.ts';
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

export function skipRow([{ number, cells }, verdict]: readonly [Row, Verdict]): SkippedRow {
  return { row: number, ...verdict, cells };
}

function widthOf(labels: readonly string[], rows: readonly Row[]): number {
  return rows.reduce(
    (widest, row) => Math.max(widest, filledWidth(row)),
    labels.findLastIndex(Boolean) + 1,
  );
}

function emptyRowNotes({ rows, lastRow, separatorRow }: Grid): Note[] {
  const notes: Note[] = [];
  let expected = (separatorRow ?? 0) + 1;
  for (const number of [...rows.map((row) => row.number), lastRow + 1]) {
    if (number - expected > 3) notes.push(fact(`Skipped rows ${expected} to ${number - 1}: empty`));
    else
      for (let row = expected; row < number; row++) notes.push(fact(`Skipped row ${row}: empty`));
    expected = number + 1;
  }
  return [
    ...(separatorRow ? [fact(`Skipped row ${separatorRow}: the sep= line`)] : []),
    ...(notes.length > 50
      ? [fact(`Skipped ${counted(lastRow - rows.length - (separatorRow ?? 0), 'empty row')}`)]
      : notes),
  ];
}

function headerNotes({ row, labels, platform }: Header, width: number, isGuess: boolean): Note[] {
  const notes = platform ? [fact(`Recognised as an export from ${platform.title}`)] : [];
  if (row === 0) return [(isGuess && width > 1 ? doubt : fact)('No row is read as a header')];
  if (isGuess && width === 1 && !namesStudent(meaningOf(labels[0]))) {
    return [doubt(`Row ${row} (${shortened(labels[0])}) is read as the header, not as a student`)];
  }
  return row > 1 ? [...notes, fact(`Row ${row} is the header`)] : notes;
}

function judgeRows({ cells, labels, platform, above, tiers, body }: Header): Map<Row, Verdict> {
  const verdicts = new Map<Row, Verdict>();
  const width = widthOf(labels, body);
  checkShape(body.length, width);
  for (const row of above) {
    const reason = `above the table (${shortened(tidy(row.cells.slice(0, 20).join(' ')))})`;
    // Without a header to mark where the table starts, this may be a student with few cells.
    verdicts.set(row, { reason, doubt: labels.length === 0 });
  }
  for (const row of tiers) verdicts.set(row, { reason: 'part of the header', doubt: false });
  const view = platformView(cells);
  for (const row of body) {
    const reason = platform?.skip?.(view(row));
    if (reason) verdicts.set(row, { reason, doubt: false });
  }
  const headers = Array.from({ length: width }, (_, at) => labels.at(at) ?? '');
  return new Map([
    ...verdicts,
    ...findNonStudents(
      headers,
      body.filter((row) => !verdicts.has(row)),
    ),
  ]);
}

export function findTable(grid: Grid, chosenHeaderRow: number | undefined): Table {
  if (grid.rows.length === 0) throw new RosterError('The file is empty.');
  const header = readHeader(grid.rows, chosenHeaderRow);
  const { labels, platform } = header;
  const verdicts = judgeRows(header);
  const { rows, notes: raggedNotes } = mendRaggedRows(
    labels,
    header.body.filter((row) => !verdicts.has(row)),
    grid.used.separator,
  );
  const { headers, notes: nameNotes } = nameColumns(labels, widthOf(labels, rows));
  return {
    headers,
    headerRow: header.row,
    rows,
    skipped: [...verdicts].map(skipRow),
    platform,
    notes: [
      ...headerNotes(header, headers.length, chosenHeaderRow === undefined),
      ...nameNotes,
      ...raggedNotes,
      ...emptyRowNotes(grid),
    ],
  };
}
