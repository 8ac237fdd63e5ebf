import { withNotices } from './account.ts';
import { decimalMarkOf } from './columns/numbers.ts';
import { readColumns } from './columns/read-columns.ts';
import type { Grid, Row } from './file/grid.ts';
import { checkStudents } from './limits.ts';
import { RosterError } from './roster-error.ts';
import type { ReadingOptions, Roster } from './roster.ts';
import { nameStudents } from './students.ts';
import { findResubmissions } from './table/resubmissions.ts';
import { findTable, skipRow } from './table/table.ts';
import { fact, tidy } from './text.ts';

/** Turns rows of text into students and typed columns. `packFile` runs only once that has worked. */
export function buildRoster(
  grid: Grid,
  fileName: string,
  chosen: ReadingOptions,
  packFile: () => string,
): Roster {
  const table = findTable(grid, chosen.headerRow);
  const { headers, platform } = table;
  if (table.rows.length === 0) {
    const others =
      table.skipped.length > 0 ? ' Its other rows are titles, totals or test entries.' : '';
    throw new RosterError(`The file has a header and no students.${others}`);
  }
  const submittedAt = platform?.submittedAt?.(headers);
  if (submittedAt === undefined) checkStudents(table.rows.length);
  const separator = grid.used.separator || ',';
  // A workbook's numbers arrive with points, whatever its text cells hold.
  const isWorkbook = grid.used.encoding === undefined && grid.used.separator === undefined;
  const decimalMark = isWorkbook
    ? '.'
    : decimalMarkOf(table.rows.slice(0, 200).flatMap(({ cells }) => cells.map(tidy)));
  const file = { separator, decimalMark, platform, headed: table.headerRow > 0 };

  function read(rows: readonly Row[]): Pick<Roster, 'students' | 'columns'> {
    const columns = readColumns(
      headers,
      headers.map((_, at) => rows.map(({ cells }) => cells[at] ?? '')),
      file,
    );
    return {
      columns,
      students: nameStudents(
        rows.map(({ number }) => ({ key: `r${number}`, row: number })),
        columns,
      ),
    };
  }

  let body = read(table.rows);
  let { skipped } = table;
  if (submittedAt !== undefined) {
    const replaced = findResubmissions(table.rows, body.students, submittedAt);
    if (replaced.size > 0) body = read(table.rows.filter((row) => !replaced.has(row)));
    skipped = [...skipped, ...[...replaced].map(skipRow)];
    checkStudents(body.students.length);
  }
  return withNotices({
    fileName,
    ...body,
    platform: platform?.name ?? null,
    separator,
    source: {
      packed: packFile(),
      chosen,
      used: { ...grid.used, headerRow: table.headerRow },
      encodingGuessed: grid.encodingGuessed ?? false,
      sheets: grid.sheets ?? [],
      decimalMark,
      skipped: skipped.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)),
      notes: [
        ...grid.notes,
        ...(decimalMark === ',' ? [fact('Commas in numbers are read as decimal points')] : []),
        ...table.notes,
      ],
      joins: [],
    },
  });
}
