import { BOOKKEEPING, type Platform } from './platform.ts';

const OWN_COLUMN =
  /^(?:Start ?Date|End ?Date|Status|Response ?Type|IP ?Address|Progress|Duration \(in seconds\)|Finished|Recorded ?Date|Response ?(?:ID|Set)|External ?(?:Data ?)?Reference|Location ?(?:Latitude|Longitude|Accuracy)|Distribution ?Channel|User ?Language|V\d+)$/i;
const RECIPIENT = /^Recipient ?(First|Last)? ?(?:Name|Email)$/i;

function hasImportIds(row: readonly string[] | undefined): boolean {
  return row?.some((cell) => /^\{["']ImportId/.test(cell)) ?? false;
}

function hasOwnHeaders(row: readonly string[] = []): boolean {
  return [/^Response ?ID$/i, /^Start ?Date$/i].every((header) =>
    row.some((cell) => header.test(cell)),
  );
}

export const qualtrics: Platform = {
  name: 'qualtrics',
  title: 'Qualtrics',
  recognises: (headers, below) =>
    below.some(hasImportIds) || hasOwnHeaders(headers) || hasOwnHeaders(below.at(0)),
  extraHeaderRows(below) {
    if (hasImportIds(below.at(1))) return 2;
    return hasOwnHeaders(below.at(0)) && below.at(1)?.some((cell) => cell.startsWith('R_')) ? 1 : 0;
  },
  skip(cell) {
    const status = cell('Status') || cell('Response Type');
    const channel = cell('DistributionChannel') || cell('Distribution Channel');
    if (/^(?:Survey Preview|1)$/.test(status) || channel === 'preview')
      return 'a preview of the survey';
    return /^(?:Survey Test|2)$/.test(status) || channel === 'test' ? 'a test response' : null;
  },
  column(header, _position, { answers }) {
    const recipient = RECIPIENT.exec(header);
    if (!recipient) return OWN_COLUMN.test(header) ? BOOKKEEPING : null;
    if (answers.size === 0) return BOOKKEEPING;
    const part = recipient.at(1)?.toLowerCase();
    if (part === undefined) return { kind: 'email', role: null };
    return { kind: 'name', role: part === 'first' ? 'first-name' : 'last-name' };
  },
  submittedAt: (headers) =>
    Math.max(
      0,
      headers.findIndex((header) => /^End ?Date$/i.test(header)),
    ),
};
