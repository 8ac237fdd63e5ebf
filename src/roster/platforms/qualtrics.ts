import { anyIs, BOOKKEEPING, type Cells, type Platform } from './platform.ts';

const OWN_COLUMN =
  /^(?:start ?date|end ?date|status|response ?type|ip ?address|progress|duration \(in seconds\)|finished|recorded ?date|response ?(?:id|set)|external ?(?:data ?)?reference|location ?(?:latitude|longitude|accuracy)|distribution ?channel|user ?language|v\d+)$/;
const RECIPIENT = /^recipient ?(first|last)? ?(?:name|email)$/;
const STATUS = /^(?:status|response ?type)$/;
const CHANNEL = /^distribution ?channel$/;

function hasImportIds(row: Cells = []): boolean {
  return anyIs(row, /^\{["']importid/);
}

function hasOwnHeaders(row: Cells = []): boolean {
  return anyIs(row, /^response ?id$/) && anyIs(row, /^start ?date$/);
}

export const qualtrics: Platform = {
  name: 'qualtrics',
  title: 'Qualtrics',
  recognises: (headers, below) =>
    hasImportIds(below.at(1)) || hasOwnHeaders(headers) || hasOwnHeaders(below.at(0)),
  extraHeaderRows(below) {
    if (hasImportIds(below.at(1))) return 2;
    // The older format has no import ids, so a response follows the labels.
    return hasOwnHeaders(below.at(0)) && anyIs(below.at(1) ?? [], /^r_/) ? 1 : 0;
  },
  skip({ cell }) {
    const [status, channel] = [cell(STATUS), cell(CHANNEL)];
    if (/^(?:survey preview|1)$/.test(status) || channel === 'preview')
      return 'a preview of the survey';
    return /^(?:survey test|2)$/.test(status) || channel === 'test' ? 'a test response' : null;
  },
  column(header, answers) {
    const recipient = RECIPIENT.exec(header);
    if (!recipient) return OWN_COLUMN.test(header) ? BOOKKEEPING : null;
    if (answers.size === 0) return BOOKKEEPING;
    const part = recipient.at(1);
    if (part === undefined) return { kind: 'email', role: null };
    return { kind: 'name', role: part === 'first' ? 'first-name' : 'last-name' };
  },
  submitted: /^end ?date$/,
};
