import { RosterError } from '../roster-error.ts';
import { GridBuilder, wholeOr } from './grid-builder.ts';
import type { Sheet } from './grid.ts';
import { walk, type Attributes } from './xml.ts';

const HIDDEN_TAGS = new Set(['script', 'style', 'comment']);
const ROW_TAGS = new Set(['tr', 'row']);
const CELL_TAGS = new Set(['td', 'th', 'cell']);

export function isMarkup(text: string): boolean {
  return /^\s*<(?:\?xml|!doctype|!--|html|head|body|meta|style|div|table|workbook)/i.test(
    text.slice(0, 2000),
  );
}

/** Places a table's cells, which may span columns and rows or say where they stand. */
class Cursor {
  readonly builder = new GridBuilder();
  private row = 0;
  private column = 0;
  private cell: Attributes = {};
  /** Cells that reach down from the rows above, by column. */
  private readonly tall = new Map<number, { until: number; text: string }>();

  startRow({ index }: Attributes): void {
    this.row = Math.max(this.row + 1, wholeOr(index, 0));
    this.column = 0;
  }

  /** Steps over the cells that reach down into this place, giving their text to this row too. */
  passTallCells(): void {
    for (
      let above = this.tall.get(this.column);
      above && above.until > this.row;
      above = this.tall.get(++this.column)
    ) {
      this.builder.set(this.row, this.column, above.text);
    }
  }

  startCell(attributes: Attributes): void {
    this.passTallCells();
    this.row ||= 1;
    this.column = wholeOr(attributes.index, this.column + 1) - 1;
    this.cell = attributes;
  }

  endCell(text: string): void {
    const { rowspan, colspan, mergeacross } = this.cell;
    this.builder.set(this.row, this.column, text);
    this.tall.set(this.column, { until: this.row + wholeOr(rowspan, 1), text });
    this.column += wholeOr(colspan, wholeOr(mergeacross, 0) + 1);
  }
}

/** The tables of a web page or of an XML spreadsheet, which many school systems save as ".xls". */
export function markupSheets(source: string): Sheet[] {
  const sheets: Sheet[] = [];
  const tables: Cursor[] = [];
  let [name, text, hidden] = ['', '', false];

  function open(tag: string, attributes: Attributes): void {
    if (tag === 'worksheet') name = attributes.name ?? '';
    if (tag === 'table') tables.push(new Cursor());
    if (tag === 'br' || tag === 'p') text += ' ';
    if (HIDDEN_TAGS.has(tag)) hidden = true;
    if (ROW_TAGS.has(tag)) tables.at(-1)?.startRow(attributes);
    if (!CELL_TAGS.has(tag)) return;
    tables.at(-1)?.startCell(attributes);
    text = '';
  }

  function close(tag: string): void {
    if (HIDDEN_TAGS.has(tag)) hidden = false;
    if (ROW_TAGS.has(tag)) tables.at(-1)?.passTallCells();
    if (CELL_TAGS.has(tag)) {
      tables.at(-1)?.endCell(text.replace(/\s+/g, ' ').trim());
      text = '';
    }
    const table = tag === 'table' ? tables.pop() : undefined;
    if (table)
      sheets.push({
        name: name || `Table ${sheets.length + 1}`,
        read: () => table.builder.finish(),
      });
  }

  const isXml = source.slice(0, 4000).includes('office:spreadsheet');
  walk(source, { open, close, text: (chunk) => (text += hidden ? '' : chunk) }, isXml);
  if (sheets.length > 0) return sheets;
  throw new RosterError(
    'This is a web page or an XML file with no table in it. If it came from a download, sign in and download the roster again.',
  );
}
