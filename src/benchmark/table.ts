import Papa from 'papaparse';

/** A number is kept whole for CSV, and shown as `text` in Markdown. */
export type Cell = string | number | { readonly value: number; readonly text: string };

export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export const fixed = (value: number, digits: number): Cell => ({
  value,
  text: value.toFixed(digits),
});

const pText = (p: number): string => (p < 0.001 ? p.toExponential(1) : p.toFixed(3));

export const pValue = (value: number): Cell => ({ value, text: pText(value) });

/** A name, such as a file's, that Markdown will show as it is. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\|<*`[]/g, '\\$&').replace(/\s/g, ' ');

export function toMarkdown({ header, rows }: Table): string {
  const show = (cell: Cell): string =>
    typeof cell === 'object' ? cell.text : escapeMarkdown(String(cell));
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rule = header.map((_, column) =>
    rows.some((row) => typeof row[column] !== 'string') ? '--:' : '---',
  );
  return [header.map(show), rule, ...rows.map((row) => row.map(show))].map(line).join('\n');
}

export function toCsv({ header, rows }: Table): string {
  const values = rows.map((row) =>
    row.map((cell) => (typeof cell === 'object' ? cell.value : cell)),
  );
  return `${Papa.unparse([header, ...values], { escapeFormulae: true, newline: '\n' })}\n`;
}
