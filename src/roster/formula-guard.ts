/** A dash for "no grade", or a negative amount, which a spreadsheet reads as a number. */
const HARMLESS = /^-(?:[.,]?\d[\d.,]*(?:e[+-]?\d+)?[ \u00a0]?%?)?$/i;

const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Whether a spreadsheet might run this cell of a CSV file. */
export function looksLikeFormula(cell: string): boolean {
  return FORMULA_START.test(cell) && !HARMLESS.test(cell);
}

/** Apostrophes that are there already are looked past, so that the guard can always be undone. */
function needsGuard(cell: string): boolean {
  return looksLikeFormula(cell.replace(/^'+/, ''));
}

/** Puts an apostrophe before a cell that a spreadsheet might run. */
export function guardFormula(cell: string): string {
  return needsGuard(cell) ? `'${cell}` : cell;
}

/** The exact inverse of `guardFormula`. */
export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell;
}
