import type { Guess } from '../columns/guess-kind.ts';
import { BOOKKEEPING, type Platform } from './platform.ts';

const COLUMNS = new Map<string, Guess>([
  ['ID', { kind: 'id', role: 'canvas-id' }],
  ['canvas_user_id', { kind: 'id', role: 'canvas-id' }],
  ['SIS User ID', { kind: 'id', role: 'student-id' }],
  ['user_id', { kind: 'id', role: 'student-id' }],
  ['Integration ID', BOOKKEEPING],
  ['Root Account', BOOKKEEPING],
  ['canvas_group_id', BOOKKEEPING],
  ['group_id', BOOKKEEPING],
]);

export const canvas: Platform = {
  name: 'canvas',
  title: 'Canvas',
  recognises: (headers, below) =>
    headers.includes('canvas_user_id') ||
    (headers.includes('ID') &&
      (headers.includes('SIS Login ID') ||
        headers.includes('SIS User ID') ||
        below.some((row) => row[0] === 'Points Possible'))),
  skip(cell) {
    if (cell(0) === 'Points Possible') return 'Points Possible';
    if (cell(0) === '' && cell(1) === '' && cell('ID') === '' && cell('canvas_user_id') === '')
      return 'the posting policy';
    const name = cell('LastName') ? `${cell('LastName')}, ${cell('FirstName')}` : cell(0);
    const isTest =
      /^(?:Student, Test|Test Student)$/.test(name) || /^[\da-f]{40}$/.test(cell('SIS Login ID'));
    return isTest && cell('SIS User ID') === '' ? 'Canvas’s test student' : null;
  },
  column: (header) => COLUMNS.get(header) ?? null,
  totals: [/^Current Score(?: \(.*\))?$/, /^Final Score/, /^Current Points/, /Current Score/],
};
