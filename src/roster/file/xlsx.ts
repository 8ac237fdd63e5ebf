import { RosterError } from '../roster-error.ts';
import { doubt, listed } from '../text.ts';
import { formatNumber, readFormats } from './cell-formats.ts';
import { GridBuilder, wholeOr } from './grid-builder.ts';
import type { Grid, Sheet } from './grid.ts';
import { elements, walk, type Attributes } from './xml.ts';
import type { Zip } from './zip.ts';

interface Workbook {
  readonly strings: readonly string[];
  readonly formats: readonly string[];
  readonly from1904: boolean;
}

/** Characters that XML cannot hold are written as _x000D_. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Calls `onItem` with the text of each `item` element, leaving out formulas and phonetic guides. */
function walkTexts(
  xml: string,
  item: string,
  onItem: (text: string) => void,
  onOpen?: (tag: string, attributes: Attributes) => void,
): void {
  let [text, inText, inGuide] = ['', false, false];
  walk(xml, {
    open(tag, attributes) {
      if (tag === item) text = '';
      if (tag === 'rph') inGuide = true;
      inText = (tag === 't' || tag === 'v') && !inGuide;
      onOpen?.(tag, attributes);
    },
    text(chunk) {
      if (inText) text += chunk;
    },
    close(tag) {
      inText = false;
      if (tag === 'rph') inGuide = false;
      if (tag === item) onItem(unescaped(text));
    },
  });
}

/** 0 for "A7", 27 for "AB7". */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0];
  return letters
    ?.split('')
    .reduce((column, letter) => (column + 1) * 26 + letter.charCodeAt(0) - 65, -1);
}

function cellText(stored: string, { t: type, s: style }: Attributes, book: Workbook): string {
  if (stored === '') return '';
  if (type === 's') return book.strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== undefined && type !== 'n') return stored;
  return formatNumber(stored, book.formats[Number(style ?? 0)] ?? '', book.from1904);
}

/** A value merged down several rows, such as a section, belongs to each of them. */
function fillMerged(grid: Grid, ranges: readonly string[]): Grid {
  const rows = grid.rows.map(({ number, cells }) => ({ number, cells: [...cells] }));
  const positions = new Map(rows.map(({ number }, at) => [number, at]));
  let budget = 2_000_000;
  for (const range of ranges) {
    const [, letters, top, bottom] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? ['', '', '0', '0'];
    const [column, start] = [columnOf(letters) ?? 0, positions.get(Number(top))];
    const text = start === undefined ? undefined : rows[start].cells.at(column);
    // A merge from the first row is part of the header.
    if (!start || !text) continue;
    for (
      let at = start + 1;
      at < rows.length && rows[at].number <= Number(bottom) && budget-- > 0;
      at++
    ) {
      while (rows[at].cells.length < column) rows[at].cells.push('');
      rows[at].cells[column] = text;
    }
  }
  return { ...grid, rows };
}

function readSheet(xml: string, book: Workbook): Grid {
  const builder = new GridBuilder();
  const hidden = new Set<number>();
  const merges: string[] = [];
  let [row, column] = [0, -1];
  let cell: Attributes = {};
  walkTexts(
    xml,
    'c',
    (stored) => builder.set(row, column, cellText(stored, cell, book)),
    (tag, attributes) => {
      if (tag === 'row') {
        [row, column] = [Math.max(row + 1, wholeOr(attributes.r, 0)), -1];
        if (attributes.hidden === '1' || attributes.hidden === 'true') hidden.add(row);
      } else if (tag === 'c') {
        [cell, column] = [attributes, columnOf(attributes.r) ?? column + 1];
      } else if (tag === 'mergecell') {
        merges.push(attributes.ref ?? '');
      }
    },
  );
  const grid = merges.length > 0 ? fillMerged(builder.finish(), merges) : builder.finish();
  const unseen = grid.rows.map(({ number }) => number).filter((number) => hidden.has(number));
  return unseen.length > 0
    ? {
        ...grid,
        notes: [doubt(`Rows that are hidden in the sheet are read too: ${listed(unseen)}`)],
      }
    : grid;
}

/** The sheets of an Excel workbook. */
export function workbookSheets(zip: Zip): Sheet[] {
  const part = (name: string): string => new TextDecoder().decode(zip.get(name));
  const targets = new Map(
    elements(part('xl/_rels/workbook.xml.rels'), 'relationship').map(({ id, target = '' }) => [
      id,
      target.startsWith('/') ? target.slice(1) : `xl/${target}`,
    ]),
  );
  const workbook = part('xl/workbook.xml');
  const strings: string[] = [];
  walkTexts(part('xl/sharedStrings.xml'), 'si', (text) => strings.push(text));
  const from1904 = elements(workbook, 'workbookpr').some(
    ({ date1904 }) => date1904 === '1' || date1904 === 'true',
  );
  const book = { strings, formats: readFormats(part('xl/styles.xml')), from1904 };
  const sheets = elements(workbook, 'sheet').filter(({ id }) => zip.has(targets.get(id) ?? ''));
  if (sheets.length === 0)
    throw new RosterError(
      'The workbook is damaged: it has no sheets. Save it again from your spreadsheet.',
    );
  return sheets.map(({ id, name = 'Sheet', state }) => ({
    name,
    hidden: state !== undefined && state !== 'visible',
    read: () => readSheet(part(targets.get(id) ?? ''), book),
  }));
}
