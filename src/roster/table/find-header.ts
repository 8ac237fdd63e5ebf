import { looksLikeHeader, meaningOf, namesStudent } from '../columns/header-words.ts';
import { isNumber } from '../columns/numbers.ts';
import { meansMissing } from '../columns/profile.ts';
import type { Row } from '../file/grid.ts';
import { PLATFORMS } from '../platforms/index.ts';
import { lowerCase } from '../platforms/platform.ts';
import { best } from '../tally.ts';
import { isEmail, isNameLike, tidy } from '../text.ts';

const ROWS_SEARCHED = 30;
const ROWS_COMPARED = 60;

type Cells = readonly string[];

/** The top of a file, tidied. */
interface Top {
  readonly rows: readonly Cells[];
  /** How many cells each row fills, and how many a row of the table does. */
  readonly widths: readonly number[];
  readonly usualWidth: number;
  /** The rows that could be the header: none under the first row of data is. */
  readonly candidates: readonly number[];
}

/** Where the table starts among the rows, and whether its first row is a header. */
export interface TableStart {
  readonly start: number;
  readonly headed: boolean;
}

function isData(cell: string): boolean {
  return isNumber(cell) || isEmail(cell) || /^\d{1,4}[-/.]\d\d?[-/.]\d/.test(cell);
}

function topOf(all: readonly Row[]): Top {
  const rows = all.slice(0, ROWS_SEARCHED + ROWS_COMPARED).map(({ cells }) => cells.map(tidy));
  const widths = rows.map((cells) => cells.filter(Boolean).length);
  const usualWidth = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.7)];
  const startsData = (cells: Cells, at: number): boolean =>
    widths[at] >= Math.max(usualWidth, 3) &&
    cells.some((cell, column) => isData(cell) && isData(rows.at(at + 1)?.[column] ?? ''));
  const firstData = rows.findIndex(startsData);
  const end = Math.min(
    firstData < 0 ? Infinity : firstData + 1,
    usualWidth > 1 ? ROWS_SEARCHED : 4,
    Math.max(1, rows.length - 1),
  );
  return { rows, widths, usualWidth, candidates: [...rows.keys()].slice(0, end) };
}

function under({ rows }: Top, at: number): readonly Cells[] {
  return rows.slice(at + 1, at + 1 + ROWS_COMPARED);
}

/** Of several header rows a platform's own is the first, whichever has the plainest words. */
function byPlatform(top: Top): number | undefined {
  return top.candidates.find(
    (at) =>
      top.widths[at] > top.usualWidth / 2 &&
      PLATFORMS.some((platform) =>
        platform.extraHeaderRows?.(under(top, at).slice(0, 3).map(lowerCase)),
      ),
  );
}

/** Of the rows in which a word such as "Name" names the students: the first full one, or the best. */
function byWords(top: Top): number | undefined {
  const scores = top.candidates.map((at) => {
    const cells = top.rows[at];
    const meanings = cells.map((cell) => (cell === '' || isData(cell) ? null : meaningOf(cell)));
    const word = meanings.findIndex(namesStudent);
    if (word < 0 || cells.some(isEmail) || top.widths[at] < Math.min(2, top.usualWidth - 1))
      return 0;
    // A column that says "Student" on every row is data.
    const below = under(top, at);
    const repeats = below.filter((other) => other[word] === cells[word]).length;
    return repeats > below.length / 3 ? 0 : top.widths[at] + meanings.filter(Boolean).length;
  });
  const named = top.candidates.filter((at) => scores[at] > 0);
  const isFull = (at: number): boolean =>
    top.widths[at] >= top.usualWidth &&
    !top.rows[at].some((cell) => cell.endsWith(':') || isData(cell));
  return named.find(isFull) ?? best(named, (at) => scores[at]);
}

/** Above 0 when a cell stands out from its column as a header does, below 0 when it blends in. */
function contrast(cell: string, column: Cells): number {
  const below = column.filter((text) => !meansMissing(text));
  if (meansMissing(cell) || below.length === 0) return 0;
  const mostly = (test: (text: string) => boolean): boolean =>
    below.filter(test).length > 0.7 * below.length;
  if (mostly(isData)) return isData(cell) ? -2 : 2;
  if (below.includes(cell)) return -2;
  if (mostly((text) => /\d/.test(text))) return /\d/.test(cell) ? -1 : 1;
  if (looksLikeHeader(cell) || new Set(below).size <= below.length / 2) return 1;
  if (!mostly(isNameLike)) return 0;
  if (!isNameLike(cell)) return 1;
  return !cell.includes(' ') && below.every((text) => text.includes(' ')) ? 1 : -0.5;
}

function standsOut(top: Top, at: number): boolean {
  const [cells, below] = [top.rows[at], under(top, at)];
  if (below.length === 0) return !cells.some(isData) && cells.some(looksLikeHeader);
  const contrasts = cells.map((cell, column) =>
    contrast(
      cell,
      below.map((row) => row[column] ?? ''),
    ),
  );
  return contrasts.reduce((a, b) => a + b) > 0;
}

/** The first row about as wide as the table, or a full row of words under narrower titles. */
function byShape(top: Top): TableStart {
  const { rows, widths, usualWidth, candidates } = top;
  const first =
    candidates.find((at) => widths[at] >= Math.min(usualWidth, Math.max(2, 0.6 * usualWidth))) ?? 0;
  const full = candidates.find((at) => at >= first && widths[at] >= usualWidth);
  // An empty corner over the names is part of a header, not the mark of a title.
  const isCorner = rows[first][0] === '' && widths[first] === usualWidth - 1;
  if (full !== undefined && !isCorner && !rows[full].some(isData) && standsOut(top, full))
    return { start: full, headed: true };
  return { start: first, headed: standsOut(top, first) };
}

/** A header with titles above it and nobody under it. */
function byLastRow({ rows, widths }: Top): number | undefined {
  const last = rows.length - 1;
  const isWidest = widths.slice(0, last).every((width) => width < widths[last]);
  const isHeader = !rows[last].some(isData) && rows[last].map(meaningOf).some(namesStudent);
  return isWidest && isHeader ? last : undefined;
}

export function findHeader(rows: readonly Row[]): TableStart {
  const top = topOf(rows);
  const start = byPlatform(top) ?? byWords(top) ?? byLastRow(top);
  return start === undefined ? byShape(top) : { start, headed: true };
}
