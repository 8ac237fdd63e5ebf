import Papa from 'papaparse';
import { unguardFormula } from '../formula-guard.ts';
import { checkLines, checkShape, MAX_COLUMNS } from '../limits.ts';
import { RosterError } from '../roster-error.ts';
import { fact, isBlank, quoted } from '../text.ts';
import type { Grid, Row } from './grid.ts';
import { asAddressList, asAlignedColumns, asOneLineList, type Layout } from './pasted-lists.ts';
import { SEPARATOR_NAMES } from './separator-names.ts';
import { guessSeparator } from './separator.ts';

const SEPARATOR_LINE = /^"?sep=([^\n])"?[,;\t]*\n/i;
/** Stands in where there is no separator. Decoding has removed it from the text. */
const NEVER = '\0';
const DOS_END_OF_FILE = '\u001A';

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
      checkLines(++number);
      if (errors.length > 0) throw quoteError(text, errors[0].index ?? 0, firstRow);
      const width = data.findLastIndex((cell) => !isBlank(cell)) + 1;
      if (width > 0 || data.length > 1) lastRow = number;
      if (width === 0) return;
      checkShape(rows.length + 1, width);
      rows.push({
        number,
        cells: data.slice(0, Math.max(width, Math.min(data.length, MAX_COLUMNS))).map(plainCell),
      });
    },
  });
  return { rows, lastRow };
}

function separatedBy(text: string, separator: string): Layout {
  const name = SEPARATOR_NAMES.get(separator);
  const note =
    separator === ''
      ? 'Each line is read as one cell'
      : `Columns are separated by ${name ? `${name}s` : quoted(separator)}`;
  return { text, separator, notes: separator === ',' ? [] : [fact(note)] };
}

function layOut(text: string, given: string | undefined): Layout {
  if (given !== undefined) return separatedBy(text, given);
  const list = asAddressList(text) ?? asOneLineList(text);
  if (list) return list;
  const separator = guessSeparator(text);
  return (separator === '' ? asAlignedColumns(text) : null) ?? separatedBy(text, separator);
}

/** Splits CSV, TSV and their kin into rows. */
export function readDelimited(input: string, chosen: string | undefined): Grid {
  const whole = input.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  if (!/[^\s,;]/.test(whole)) throw new RosterError('The file is empty.');
  const declared = SEPARATOR_LINE.exec(whole);
  const end = whole.trimEnd().endsWith(DOS_END_OF_FILE)
    ? whole.lastIndexOf(DOS_END_OF_FILE)
    : whole.length;
  const { text, separator, notes } = layOut(
    whole.slice(declared?.[0].length ?? 0, end),
    chosen ?? declared?.[1],
  );
  if (separator.length > 1 || Papa.BAD_DELIMITERS.includes(separator)) {
    throw new RosterError(
      `${quoted(separator)} cannot be the separator. It must be one character, and not a quotation mark.`,
    );
  }
  const delimiter = separator || NEVER;
  return {
    ...parseRows(trimRoundQuotes(text, delimiter), delimiter, declared ? 2 : 1),
    used: { separator },
    notes,
    ...(declared && { separatorRow: 1 }),
  };
}
