import { meaningOf, namesStudent } from '../columns/header-words.ts';
import { isNumber } from '../columns/numbers.ts';
import { meansMissing } from '../columns/profile.ts';
import type { Row } from '../file/grid.ts';
import { best } from '../tally.ts';
import { isEmail, isNameLike, tidy } from '../text.ts';

const ROWS_SEARCHED = 30;
const ROWS_COMPARED = 60;

type Cells = readonly string[];

function filled(cells: Cells): string[] {
  return cells.filter((cell) => cell !== '');
}

function isData(cell: string): boolean {
  return isNumber(cell) || isEmail(cell) || /^\d+[-/.]\d+[-/.]\d/.test(cell);
}

/** How strongly the words of a row mark it as the header; 0 unless one of them names students. */
function headerScore(cells: Cells): number {
  const words = filled(cells);
  const meanings = words.filter((cell) => !isData(cell)).map(meaningOf);
  if (!meanings.some(namesStudent) || words.some(isEmail)) return 0;
  return words.length + meanings.filter(Boolean).length;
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
  if (meaningOf(cell) !== null) return 1;
  if (new Set(below).size <= below.length / 2) return 1;
  if (!mostly(isNameLike)) return 0;
  if (!isNameLike(cell)) return 1;
  return !cell.includes(' ') && below.every((text) => text.includes(' ')) ? 1 : -0.5;
}

function standsOut(cells: Cells, below: readonly Cells[]): boolean {
  if (below.length === 0)
    return !cells.some(isData) && cells.some((cell) => meaningOf(cell) !== null);
  return (
    cells.reduce(
      (sum, cell, at) =>
        sum +
        contrast(
          cell,
          below.map((row) => row[at] ?? ''),
        ),
      0,
    ) > 0
  );
}

/** Where the table starts in `rows`, and whether its first row is a header. */
export function findHeader(rows: readonly Row[]): { start: number; headed: boolean } {
  const top = rows.slice(0, ROWS_SEARCHED + ROWS_COMPARED).map(({ cells }) => cells.map(tidy));
  const widths = top.map((cells) => filled(cells).length);
  const usual = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.7)];
  const isWide = (at: number): boolean => widths[at] >= Math.min(usual, Math.max(2, 0.6 * usual));
  const searched = [...top.keys()].slice(0, ROWS_SEARCHED);

  // Nothing under the first full row of data is a header, whatever its words.
  const firstData =
    searched.find((at) => widths[at] >= Math.max(usual, 3) && top[at].some(isData)) ??
    ROWS_SEARCHED;
  const scores = searched.map((at) =>
    at <= firstData &&
    (isWide(at) || widths[at] > 1) &&
    (at < top.length - 1 || at === 0) &&
    (usual > 1 || at < 4)
      ? headerScore(top[at])
      : 0,
  );
  const named = best(
    searched.filter((at) => scores[at] > 0),
    (at) => scores[at],
  );
  const firstWide = searched.find(isWide) ?? 0;
  const below = (at: number): Cells[] => top.slice(at + 1, at + 1 + ROWS_COMPARED);
  if (named !== undefined) {
    // A column that says "Student" on every row is no header.
    const word = top[named].findIndex((cell) => namesStudent(meaningOf(cell)));
    const repeats = below(named).filter((cells) => cells[word] === top[named][word]).length;
    if (repeats <= below(named).length / 3) return { start: named, headed: true };
  }
  // A title such as "Course:, Biology" is narrower than the header under it.
  const start = searched
    .slice(firstWide, firstData + 1)
    .find((at) => widths[at] >= usual && standsOut(top[at], below(at)) && !top[at].some(isData));
  if (
    start !== undefined &&
    widths
      .slice(firstWide, start)
      .every((width) => width < widths[start] - Number(top[firstWide][0] === ''))
  ) {
    return { start, headed: true };
  }
  return { start: firstWide, headed: standsOut(top[firstWide], below(firstWide)) };
}
