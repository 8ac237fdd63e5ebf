import { RosterError } from '../roster-error.ts';
import { GridBuilder, wholeOr } from './grid-builder.ts';
import type { Sheet } from './grid.ts';
import { walk } from './xml.ts';

export function isMarkup(text: string): boolean {
  return /^\s*<(?:\?xml|!doctype|!--|html|head|body|meta|style|div|table|workbook)\b/i.test(
    text.slice(0, 2000),
  );
}

/** The tables of a web page or of an XML spreadsheet, which many school systems save as ".xls". */
export function markupSheets(source: string): Sheet[] {
  const isXml = source.slice(0, 4000).includes('office:spreadsheet');
  const cellTags = isXml ? ['cell'] : ['td', 'th'];
  const sheets: Sheet[] = [];
  const open: {
    builder: GridBuilder;
    row: number;
    column: number;
    span: number;
    tall: Map<number, { until: number; text: string }>;
  }[] = [];
  let [name, text, rows, ignoring] = ['', '', 1, false];
  walk(
    source,
    {
      open(tag, attributes) {
        const table = open.at(-1);
        if (tag === 'worksheet') name = attributes.name ?? '';
        else if (tag === 'table')
          open.push({ builder: new GridBuilder(), row: 0, column: 0, span: 1, tall: new Map() });
        else if (tag === 'br' || tag === 'p') text += ' ';
        else if (['script', 'style', 'comment'].includes(tag)) ignoring = true;
        else if (table && (tag === 'tr' || tag === 'row')) {
          [table.row, table.column] = [Math.max(table.row + 1, wholeOr(attributes.index, 0)), 0];
        } else if (table && cellTags.includes(tag)) {
          // A cell that spans rows is absent from those below it.
          for (
            let above;
            (above = table.tall.get(table.column)) && above.until > table.row;
            table.column++
          ) {
            table.builder.set(table.row, table.column, above.text);
          }
          table.column = wholeOr(attributes.index, table.column + 1) - 1;
          table.span = wholeOr(attributes.colspan, wholeOr(attributes.mergeacross, 0) + 1);
          [text, rows] = ['', wholeOr(attributes.rowspan, 1)];
        }
      },
      text(chunk) {
        if (!ignoring) text += chunk;
      },
      close(tag) {
        const table = open.at(-1);
        if (['script', 'style', 'comment'].includes(tag)) ignoring = false;
        if (table && cellTags.includes(tag)) {
          const cell = text.replace(/\s+/g, ' ').trim();
          table.builder.set(Math.max(1, table.row), table.column, cell);
          if (rows > 1) table.tall.set(table.column, { until: table.row + rows, text: cell });
          table.column += table.span;
          text = '';
        } else if (table && tag === 'table') {
          open.pop();
          sheets.push({
            name: name || `Table ${sheets.length + 1}`,
            read: () => table.builder.finish(),
          });
        }
      },
    },
    isXml,
  );
  if (sheets.length > 0) return sheets;
  throw new RosterError(
    'This is a web page or an XML file with no table in it. If it came from a download, sign in and download the roster again.',
  );
}
