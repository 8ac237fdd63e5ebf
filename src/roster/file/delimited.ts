import Papa from 'papaparse';
import { unguardFormula } from '../formula-guard.ts';
import { checkShape } from '../limits.ts';
import { RosterError } from '../roster-error.ts';
import { fact, isBlank, quoted } from '../text.ts';
import type { Grid, Row } from './grid.ts';
import { SEPARATOR_NAMES } from './separator-names.ts';
import { guessSeparator } from './separator.ts';

const SEPARATOR_LINE = /^"?sep=([^\n])"?[,;\t]*\n/i;
/** Stands in where there is no separator. Text that holds it has been refused as binary. */
const NEVER = '\0';

/** `="007"` is how some programs keep a spreadsheet from dropping zeros. */
function plainCell(cell: string): string {
  if (cell.startsWith('="')) return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
  return unguardFormula(cell);
}

/** Papa Parse takes a quote after a space for text, and would split the cell that it protects. */
function trimRoundQuotes(text: string, separator: string): string {
  if (separator === ' ' || !(text.includes(' "') || text.includes('" '))) return text;
  const mark = `\\u{${(separator.codePointAt(0) ?? 0).toString(16)}}`;
  return text.replace(
    new RegExp(`(?<=^|${mark}) {0,40}("[^"]*(?:""[^"]*){0,5000}") {0,40}(?=${mark}|$)`, 'gmu'),
    '$1',
  );
}

function quoteError(text: string, position: number, firstLine: number): RosterError {
  const line = firstLine + text.slice(0, position).split('\n').length - 1;
  return new RosterError(
    `A quotation mark on line ${line} is not closed properly, so the rows after it cannot be told apart. Remove or close it, and save the file again.`,
  );
}

function parseRows(
  text: string,
  delimiter: string,
  firstRow: number,
): { rows: Row[]; lastRow: number } {
  const rows: Row[] = [];
  let number = firstRow - 1;
  let lastRow = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before the first limit can be checked.
    fastMode: false,
    step({ data, errors }) {
      number += 1;
      if (errors.length > 0) throw quoteError(text, errors[0].index ?? 0, firstRow);
      const width = data.findLastIndex((cell) => !isBlank(cell)) + 1;
      if (width > 0 || data.length > 1) lastRow = number;
      if (width === 0) return;
      checkShape(rows.length + 1, width);
      rows.push({
        number,
        cells: data.slice(0, Math.max(width, Math.min(data.length, 1000))).map(plainCell),
      });
    },
  });
  return { rows, lastRow };
}

/** Columns lined up with runs of spaces, as in text copied from a report. */
function isAligned(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split('\n')
    .slice(0, 50)
    .filter((line) => !isBlank(line));
  const widths = lines.map((line) => line.trim().split(/ {2,}/).length);
  return lines.length > 1 && widths.every((width) => width > 1 && width === widths[0]);
}

/** Splits CSV, TSV and their kin into rows. */
export function readDelimited(input: string, chosen: string | undefined): Grid {
  const whole = input
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replace(/\n?\cZ$/, '')
    .trimEnd();
  const declared = SEPARATOR_LINE.exec(whole);
  let text = whole.slice(declared?.[0].length ?? 0);
  let separator = chosen ?? declared?.[1] ?? guessSeparator(text);
  if (separator.length > 1 || Papa.BAD_DELIMITERS.includes(separator)) {
    throw new RosterError(
      `${quoted(separator)} cannot be the separator. It must be one character, and not a quotation mark.`,
    );
  }
  const notes = [];
  if (chosen === undefined && separator === '' && isAligned(text)) {
    text = text
      .split('\n')
      .map((line) => line.trim().replace(/ {2,}/g, '\t'))
      .join('\n');
    separator = '\t';
    notes.push(fact('Columns are separated by runs of spaces'));
  } else if (separator === '') {
    notes.push(fact('Each line is read as one cell'));
  } else if (separator !== ',') {
    const name = SEPARATOR_NAMES.get(separator);
    notes.push(fact(`Columns are separated by ${name ? `${name}s` : quoted(separator)}`));
  }
  const delimiter = separator || NEVER;
  return {
    ...parseRows(trimRoundQuotes(text, delimiter), delimiter, declared ? 2 : 1),
    used: { separator },
    notes,
    ...(declared && { separatorRow: 1 }),
  };
}
