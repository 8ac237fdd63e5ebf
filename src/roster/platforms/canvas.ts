import type { Guess } from '../columns/guess-kind.ts';
import { anyIs, BOOKKEEPING, type Platform } from './platform.ts';

const COLUMNS = new Map<string, Guess>([
  ['id', { kind: 'id', role: 'canvas-id' }],
  ['canvas_user_id', { kind: 'id', role: 'canvas-id' }],
  ['sis user id', { kind: 'id', role: 'student-id' }],
  ['user_id', { kind: 'id', role: 'student-id' }],
  ['integration id', BOOKKEEPING],
  ['root account', BOOKKEEPING],
  ['canvas_group_id', BOOKKEEPING],
  ['group_id', BOOKKEEPING],
]);

export const canvas: Platform = {
  name: 'canvas',
  title: 'Canvas',
  recognises: (headers, below) =>
    anyIs(headers, /^(?:canvas_user_id|sis login id|sis user id)$/) ||
    (headers.includes('id') &&
      headers.includes('section') &&
      below.some((row) => row.includes('points possible'))),
  skip({ cell, identity }) {
    if (identity().includes('points possible')) return 'Points Possible';
    if (identity().length === 0) return 'the posting policy';
    const name = cell('student') || `${cell('lastname')}, ${cell('firstname')}`;
    // In another language, the test student still has a login of 40 hex digits.
    const isTest =
      /^(?:student, test|test student)$/.test(name) || /^[\da-f]{40}$/.test(cell('sis login id'));
    return isTest && cell('sis user id') === '' ? 'Canvas’s test student' : null;
  },
  column: (header) => COLUMNS.get(header) ?? null,
  totals: [/^current score(?: \(.*\))?$/, /^final score/, /^current points/, /current score/],
};
