import { BOOKKEEPING, type Platform } from './platform.ts';

const OWN_COLUMNS = new Set(['Last Access', 'Availability', 'Child Course ID']);

export const blackboard: Platform = {
  name: 'blackboard',
  title: 'Blackboard',
  recognises: (headers) =>
    (headers.includes('Username') && headers.includes('Last Access')) ||
    headers.some((header) => /\] ?\|\d+$/.test(header)),
  // The username is third, whatever the language.
  skip: (cell) =>
    /_previewuser$/i.test(cell('Username') || cell(2)) ? 'the instructor’s preview user' : null,
  column: (header) => (OWN_COLUMNS.has(header) ? BOOKKEEPING : null),
  totals: [/^Overall Grade/, /^Weighted Total/, /^Total\b/],
};
