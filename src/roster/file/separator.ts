import Papa from 'papaparse';
import { looksLikeHeader } from '../columns/header-words.ts';
import { best, commonest, tally } from '../tally.ts';
import { isBlank, isNameLike, tidy } from '../text.ts';

/** With how much each is believed. A tie goes to the earlier: commas also occur in plain text. */
const CANDIDATES = new Map([
  ['\t', 1.05],
  [';', 1],
  [',', 1],
  ['|', 0.95],
  [':', 0.6],
  ['~', 0.6],
  ['^', 0.6],
  ['\u001F', 0.6],
]);

function sampleRows(sample: string, delimiter: string): { rows: string[][]; misquoted: boolean } {
  const { data, errors } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 200 });
  return {
    rows: data.filter((cells) => !isBlank(cells.join(''))),
    misquoted: errors.some(({ code }) => code === 'InvalidQuotes'),
  };
}

function padded(rows: readonly string[][]): boolean {
  const later = rows.flatMap((cells) => cells.slice(1)).filter((cell) => cell !== '');
  return later.filter((cell) => cell.startsWith(' ')).length > 0.8 * later.length;
}

/** "Okafor, Ada" on every line is a list of names, not two columns. */
function isNameList(rows: readonly string[][]): boolean {
  const split = rows.filter((cells) => cells.length > 1);
  if (!padded(split) || split[0].some(looksLikeHeader)) return false;
  const names = split.filter(
    (cells) =>
      cells.every((cell) => isNameLike(tidy(cell))) &&
      (cells.length === 2 || /^ ?[JS]r/.test(cells[1]) || /^ ?[JS]r/.test(cells[2])),
  );
  // After a whole name, a word that recurs is a major or a section rather than a first name.
  const variety = split.every(([first]) => first.includes(' ')) ? 0.75 : 0.5;
  return (
    names.length > 0.8 * split.length &&
    new Set(split.map((cells) => cells[1])).size > variety * split.length
  );
}

/** From 0, for a separator that makes no table, to about 1 for one that makes a regular table. */
function fit(sample: string, separator: string): number {
  if (!sample.includes(separator)) return 0;
  const { rows, misquoted } = sampleRows(sample, separator);
  const split = rows.filter((cells) => cells.length > 1);
  const fromFirst = rows.length - rows.findIndex((cells) => cells.length > 1);
  if (split.length === 0 || (separator === ',' && isNameList(rows))) return 0;
  const headsTable =
    rows[0].length > 1 && rows[0].some(looksLikeHeader) && (CANDIDATES.get(separator) ?? 0) > 0.9;
  if (
    !headsTable &&
    (split.length < 0.6 * fromFirst ||
      split.length < 0.25 * rows.length ||
      (split.length === 1 && rows.length > 1))
  )
    return 0;
  const widths = tally(split.map((cells) => cells.length));
  const regular = (widths.get(commonest(widths) ?? 0) ?? 0) / split.length;
  const belief =
    (CANDIDATES.get(separator) ?? 0) *
    (misquoted ? 0.5 : 1) *
    (separator === ',' && padded(split) ? 0.7 : 1);
  return belief * (split.length / rows.length) * (0.7 + 0.3 * regular);
}

/** The separator of text with "\n" line ends; empty when each line is one cell. */
export function guessSeparator(text: string): string {
  const sample = text.trimStart().slice(0, 200_000);
  const fits = [...CANDIDATES.keys()].map((separator) => ({
    separator,
    score: fit(sample, separator),
  }));
  return (
    best(
      fits.filter(({ score }) => score > 0),
      ({ score }) => score,
    )?.separator ?? ''
  );
}
