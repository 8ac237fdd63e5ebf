import { expect, test } from 'vitest';
import { colourBy, firstColouring } from '../../../src/ui/board/colouring.ts';

const numbers = (values) => colourBy({ kind: 'number', values, levels: [] });

test('numbers fall into quarters, and a gap into none', () => {
  const { labels, markersOf } = numbers([8, 1, 2, 3, null, 4, 5, 6, 7]);
  expect(labels).toEqual(['1 to 2', '3 to 4', '5 to 6', '7 to 8']);
  expect([0, 1, 3, 4].map(markersOf)).toEqual([[3], [0], [1], []]);
});

test('equal numbers share a band, and a few numbers get one each', () => {
  expect(numbers([0, 0, 0, 0, 0, 0, 1, 2, 3, 4]).labels).toEqual(['0', '1 to 2', '3 to 4']);
  expect(numbers([1, 1, 1, 1, 1, 1, 2, 3]).labels).toEqual(['1', '2', '3']);
  expect(numbers([null]).labels).toEqual([]);
});

test('a multi-select gives a marker for each answer', () => {
  const column = { kind: 'multi', levels: ['Mon', 'Tue', 'Wed'], values: [['Mon', 'Wed'], []] };
  expect([0, 1].map(colourBy(column).markersOf)).toEqual([[0, 2], []]);
});

test('gender is not put on the screen unasked', () => {
  const columns = [
    { header: 'Gender', kind: 'category', role: 'gender', levels: ['F', 'M'] },
    { header: 'Major', kind: 'category', role: null, levels: ['Art', 'Law'] },
  ];
  const goals = columns.map(({ header }) => ({ column: header }));
  expect(firstColouring({ columns }, goals)).toBe(columns[1]);
});
