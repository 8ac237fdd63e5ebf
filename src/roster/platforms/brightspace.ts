import { BOOKKEEPING, type Platform } from './platform.ts';

const END_OF_LINE = 'end-of-line indicator';

export const brightspace: Platform = {
  name: 'brightspace',
  title: 'Brightspace',
  recognises: (headers) => headers.includes(END_OF_LINE) || headers.includes('orgdefinedid'),
  skip({ cell }) {
    const hasLogin = /^#?(?:d2l)?[._]?demo[._-]?student/.test(cell('username'));
    const hasName = /^(?:zz)?demo (?:zz)?student$/.test(
      `${cell('first name')} ${cell('last name')}`,
    );
    return hasLogin || hasName ? 'Brightspace’s demo student' : null;
  },
  column: (header) =>
    header === END_OF_LINE || header.endsWith(' denominator') ? BOOKKEEPING : null,
  totals: [/^adjusted final grade numerator/, /^calculated final grade/],
};
