import { RosterError } from '../roster-error.ts';
import type { Zip } from './zip.ts';

const COPY = 'Copy the table into a spreadsheet and save it as CSV, or download the roster as CSV.';

/** By the bytes that such a file starts with. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [
    /^\xD0\xCF.\xE0/,
    'This is an old Excel file (.xls), or a workbook with a password. In Excel, choose File, Save As, and then “Excel Workbook (.xlsx)” or “CSV UTF-8”, with no password.',
  ],
  [/^\s*%PDF-/, `This is a PDF, which Motley cannot read. ${COPY}`],
  [
    /^(?:\x89PNG|\xFF\xD8\xFF|GIF8[79]a)/,
    'This is a picture, which Motley cannot read. Download the roster as CSV instead.',
  ],
  [/^\{\\rtf/, `This is a rich text document. ${COPY}`],
  [
    /^(?:.\x8B[\b]|Rar!|7z\xBC\xAF)/s,
    'This is an archive that Motley cannot open. Unpack it and choose the roster inside.',
  ],
  [/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF)/, 'This file is in UTF-32. Save it as “CSV UTF-8”.'],
  [/^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/, 'This is a JSON file, not a table. Save the roster as CSV.'],
];

/** By a file that such a zip holds. */
const PACKAGES: readonly (readonly [RegExp, string])[] = [
  [
    /^content\.xml$/,
    'This is an OpenDocument file (.ods). In LibreOffice, choose File, Save As, and then “Excel 2007-365 (.xlsx)” or “Text CSV”.',
  ],
  [
    /\.iwa$|(?:^|\/)Index\.zip$/,
    'This is a Numbers file. In Numbers, choose File, Export To, and then CSV or Excel.',
  ],
  [
    /^xl\/workbook\.bin$/,
    'This is a binary Excel workbook (.xlsb). In Excel, choose File, Save As, and then “Excel Workbook (.xlsx)”.',
  ],
  [/^(?:word|ppt)\/.*\.xml$/, `This is a Word or PowerPoint document. ${COPY}`],
];

export function refuseUnsupported(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const found = SIGNATURES.find(([pattern]) => pattern.test(head));
  if (found) throw new RosterError(found[1]);
}

export function refuseUnsupportedZip(zip: Zip): void {
  const names = [...zip.keys()];
  const found = PACKAGES.find(([pattern]) => names.some((name) => pattern.test(name)));
  if (found) throw new RosterError(found[1]);
}
