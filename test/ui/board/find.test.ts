import { expect, test } from 'vitest';
import { findStudents, likeliestFirst } from '../../../src/ui/board/find.ts';

const students = [
  { key: 'zoe', name: 'Zoë Aldermoor', id: '0042', email: 'za9@example.edu' },
  { key: 'ed', name: 'Eduardo O’Neil', id: null, email: null },
  { key: 'li', name: '李明', id: null, email: 'ming@example.edu' },
];

test.each([
  ['ZOE', ['zoe']],
  ['aldermoor, zoë', ['zoe']],
  ["o'neil", ['ed']],
  ['0042', ['zoe']],
  ['明', ['li']],
  ['edu', ['ed']],
  ['za9@example.edu', ['zoe']],
  ['null', []],
])('%s finds %j', (query, keys) => {
  expect([...findStudents({ students }, query)]).toEqual(keys);
});

test('a blank query is no search at all', () => {
  expect(findStudents({ students }, '  ')).toBeNull();
});

test('the name that was typed comes before others with the same words', () => {
  const names = ['Bell Adams', 'Ada Bellamy', 'Ada Bell'];
  const roster = { students: names.map((name) => ({ key: name, name, id: null, email: null })) };
  const matches = [...findStudents(roster, 'ada bell')];
  expect(likeliestFirst(roster, matches, 'ada bell')).toEqual([
    'Ada Bell',
    'Bell Adams',
    'Ada Bellamy',
  ]);
});
