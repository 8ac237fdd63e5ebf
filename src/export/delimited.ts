import Papa from 'papaparse';
import { guardFormula } from '../roster/formula-guard.ts';

export type Rows = readonly (readonly string[])[];

const LINE_END = '\r\n';

/** Without it, Excel reads UTF-8 as the system's code page and garbles accents. */
const BYTE_ORDER_MARK = '\ufeff';

function delimited(rows: Rows, delimiter: string): string {
  // A spreadsheet may split on another separator than ours, and find a formula after it.
  const quotes = (cell: string): boolean => /[,;\t]/.test(cell);
  return Papa.unparse(rows as string[][], { delimiter, newline: LINE_END, quotes }) + LINE_END;
}

/** For a person to open in a spreadsheet. */
export function spreadsheetCsv(rows: Rows, separator = ','): string {
  const guarded = rows.map((row) => row.map(guardFormula));
  return BYTE_ORDER_MARK + delimited(guarded, separator);
}

/** For a platform to import. An apostrophe would spoil an id, so callers check the cells. */
export function platformCsv(rows: Rows): string {
  return delimited(rows, ',');
}
