import { withNotices } from './account.ts';
import { decimalMarkOf, type DecimalMark } from './columns/numbers.ts';
import { readColumns } from './columns/read-columns.ts';
import type { NumberStyle } from './columns/reading.ts';
import type { Grid, Row } from './file/grid.ts';
import { openFile } from './file/open-file.ts';
import { pack } from './file/pack.ts';
import { checkBytes, checkStudents } from './limits.ts';
import { RosterError } from './roster-error.ts';
import type { ReadingOptions, Roster, SkippedRow } from './roster.ts';
import { nameStudents } from './students.ts';
import { findSpareResponses } from './table/responses.ts';
import { findTable, skipRow, type Table } from './table/table.ts';
import { fact, tidy } from './text.ts';

type Body = Pick<Roster, 'students' | 'columns'>;

function decimalMarkIn({ used }: Grid, { rows }: Table): DecimalMark | null {
  // A workbook's numbers arrive with points, whatever its text cells hold.
  if (used.encoding === undefined && used.separator === undefined) return '.';
  return decimalMarkOf(rows.slice(0, 200).flatMap(({ cells }) => cells.map(tidy)));
}

function readRows(table: Table, rows: readonly Row[], style: NumberStyle): Body {
  const { headers, platform, headerRow, skipped } = table;
  if (rows.length === 0) {
    const hasOthers = table.rows.length > 0 || skipped.some(({ row = 0 }) => row > headerRow);
    const others = hasOthers ? ' Its other rows are totals, test entries or empty responses.' : '';
    throw new RosterError(
      `The file has ${headerRow > 0 ? 'a header and ' : ''}no students.${others}`,
    );
  }
  const cells = headers.map((_, at) => rows.map((row) => row.cells[at] ?? ''));
  const columns = readColumns(headers, cells, { ...style, platform, headed: headerRow > 0 });
  const seats = rows.map(({ number }) => ({ key: `r${number}`, row: number }));
  return { columns, students: nameStudents(seats, columns) };
}

/** A survey is read twice, because its repeats can be found only once its emails are. */
function readTable(
  table: Table,
  style: NumberStyle,
): { body: Body; skipped: readonly SkippedRow[] } {
  const submitted = table.platform?.submitted;
  const all = readRows(table, table.rows, style);
  const spare = submitted && findSpareResponses(table.rows, all, submitted);
  if (!spare?.size) return { body: all, skipped: table.skipped };
  return {
    body: readRows(
      table,
      table.rows.filter((row) => !spare.has(row)),
      style,
    ),
    skipped: [...table.skipped, ...[...spare].map(skipRow)],
  };
}

/** Turns a file of any supported kind, judged by its bytes, into students and typed columns. */
export function buildRoster(bytes: Uint8Array, fileName: string, chosen: ReadingOptions): Roster {
  checkBytes(bytes.length);
  const grid = openFile(bytes, chosen);
  const table = findTable(grid, chosen.headerRow);
  const separator = grid.used.separator || ',';
  const decimalMark = decimalMarkIn(grid, table);
  const { body, skipped } = readTable(table, { separator, decimalMark });
  checkStudents(body.students.length);
  const numberNotes =
    decimalMark === ',' ? [fact('Commas in numbers are read as decimal points')] : [];
  return withNotices({
    fileName,
    ...body,
    platform: table.platform?.name ?? null,
    separator,
    source: {
      packed: pack(bytes),
      chosen,
      used: { ...grid.used, headerRow: table.headerRow },
      encodingGuessed: grid.encodingGuessed ?? false,
      sheets: grid.sheets ?? [],
      decimalMark,
      skipped: skipped.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)),
      notes: [...grid.notes, ...numberNotes, ...table.notes],
      joins: [],
    },
  });
}
