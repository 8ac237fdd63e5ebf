import { checkBytes } from '../limits.ts';
import { RosterError } from '../roster-error.ts';
import type { ReadingOptions } from '../roster.ts';
import { chooseSheet } from './choose-sheet.ts';
import { decode } from './decode.ts';
import { readDelimited } from './delimited.ts';
import type { Grid, Sheet } from './grid.ts';
import { isMarkup, markupSheets } from './markup.ts';
import { refuseUnsupported, refuseUnsupportedZip } from './unsupported.ts';
import { workbookSheets } from './xlsx.ts';
import { openZip, type Zip } from './zip.ts';

function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
}

function openText(bytes: Uint8Array, options: ReadingOptions): Grid {
  refuseUnsupported(bytes);
  const { text, encoding, guessed, notes } = decode(bytes, options.encoding);
  const grid = isMarkup(text)
    ? chooseSheet(markupSheets(text), options.sheet)
    : readDelimited(text, options.separator);
  return {
    ...grid,
    used: { ...grid.used, encoding },
    encodingGuessed: guessed,
    notes: [...notes, ...grid.notes],
  };
}

function isWorkbook(zip: Zip): boolean {
  return zip.has('xl/workbook.xml');
}

/** The text files in a zip, and the sheets of any workbook in it. */
function zippedSheets(zip: Zip, options: ReadingOptions): Sheet[] {
  let unpacked = 0;
  return [...zip].flatMap(([name, bytes]): Sheet[] => {
    if (!isZip(bytes))
      return [{ name, read: () => openText(bytes, { ...options, sheet: undefined }) }];
    const inner = openZip(bytes);
    for (const part of inner.values()) checkBytes((unpacked += part.length), 'Unpacked, the file');
    return isWorkbook(inner)
      ? workbookSheets(inner).map((sheet) => ({ ...sheet, name: `${name}/${sheet.name}` }))
      : [];
  });
}

function openPackage(bytes: Uint8Array, options: ReadingOptions): Grid {
  const zip = openZip(bytes);
  refuseUnsupportedZip(zip);
  const sheets = isWorkbook(zip) ? workbookSheets(zip) : zippedSheets(zip, options);
  if (sheets.length === 0)
    throw new RosterError('The zip holds no CSV file and no Excel workbook.');
  return chooseSheet(sheets, options.sheet);
}

/** A file's rows, whatever kind of file its bytes show it to be. */
export function openFile(bytes: Uint8Array, options: ReadingOptions): Grid {
  return isZip(bytes) ? openPackage(bytes, options) : openText(bytes, options);
}
