import { anyIs, BOOKKEEPING, type Platform } from './platform.ts';

const OWN_COLUMNS = new Set(['last access', 'availability', 'child course id']);

export const blackboard: Platform = {
  name: 'blackboard',
  title: 'Blackboard',
  recognises: (headers) =>
    (headers.includes('username') && headers.includes('last access')) ||
    anyIs(headers, /\] ?\|\d+$/),
  skip: ({ identity }) =>
    anyIs(identity(), /_previewuser$/) ? 'the instructor’s preview user' : null,
  column: (header) => (OWN_COLUMNS.has(header) ? BOOKKEEPING : null),
  totals: [/^overall grade/, /^weighted total/, /^total\b/],
};
