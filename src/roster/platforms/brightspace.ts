import { BOOKKEEPING, type Platform } from './platform.ts';

export const brightspace: Platform = {
  name: 'brightspace',
  title: 'Brightspace',
  recognises: (headers) =>
    headers.includes('End-of-Line Indicator') || headers.includes('OrgDefinedId'),
  skip: (cell) =>
    /^#?(?:d2l)?[._]?demo[._-]?student/i.test(cell('Username')) ||
    /^(?:ZZ)?Demo (?:ZZ)?Student$/i.test(`${cell('First Name')} ${cell('Last Name')}`)
      ? 'Brightspace’s demo student'
      : null,
  column: (header) =>
    header === 'End-of-Line Indicator' || header.endsWith(' Denominator') ? BOOKKEEPING : null,
  totals: [/^Adjusted Final Grade Numerator/, /^Calculated Final Grade/],
};
