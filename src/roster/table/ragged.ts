import { meaningOf } from '../columns/header-words.ts';
import type { Row } from '../file/grid.ts';
import type { Note } from '../roster.ts';
import { doubt, fact, isBlank, listed } from '../text.ts';

export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

function rowsNamed(rows: readonly Row[]): string {
  return rows.length === 1
    ? `Row ${rows[0].number} has`
    : `Rows ${listed(rows.map(({ number }) => number))} have`;
}

/** Mends the rows that a comma in an unquoted "Last, First" made too long, and reports the rest. */
export function mendRaggedRows(
  header: readonly string[],
  rows: readonly Row[],
  separator: string | undefined,
): { rows: readonly Row[]; notes: Note[] } {
  if (separator === undefined || header.length === 0) return { rows, notes: [] };
  const nameAt =
    separator === ',' ? header.findIndex((text) => meaningOf(text) === 'full-name') : -1;
  const isSplitName = ({ cells }: Row): boolean =>
    nameAt >= 0 &&
    cells.length === header.length + 1 &&
    /^ \p{L}/u.test(cells[nameAt + 1]) &&
    !cells.at(nameAt + 2)?.startsWith(' ');
  const split = rows.filter(isSplitName);
  const mended = rows.map((row) =>
    isSplitName(row)
      ? {
          ...row,
          cells: row.cells.toSpliced(nameAt, 2, `${row.cells[nameAt]},${row.cells[nameAt + 1]}`),
        }
      : row,
  );
  const long = mended.filter((row) => filledWidth(row) > header.length);
  const short = mended.filter(
    ({ cells }) => cells.length < header.findLastIndex((text) => text !== '') + 1,
  );
  const notes = [];
  if (split.length > 0)
    notes.push(fact(`${rowsNamed(split)} a comma in the name, which is kept whole`));
  if (long.length > 0)
    notes.push(
      doubt(`${rowsNamed(long)} more cells than the header, so values may be in the wrong columns`),
    );
  // Pasted rows lose their last tabs, which is harmless.
  if (short.length > 0 && separator !== '\t')
    notes.push(
      doubt(`${rowsNamed(short)} fewer cells than the header; the last columns are read as empty`),
    );
  return { rows: mended, notes };
}
