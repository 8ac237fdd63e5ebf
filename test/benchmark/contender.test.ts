import { expect, test } from 'vitest';
import { parseContenders } from '../../src/benchmark/contender.ts';
import { paperSeconds, SUITES } from '../../src/benchmark/suites.ts';

const PEERS = new Map([['other', ['./other', '-q']]]);

test('a spec gives a method its options, workers, time and name', () => {
  const specs = [
    'so,improve=t-bi,k-max=2,tenure=0.2',
    'auto,without=simd+sizing,workers=2,time=0.1,name=bare',
  ];
  expect(parseContenders(specs)).toEqual([
    {
      name: specs[0],
      timeFactor: 1,
      workers: 1,
      options: { method: 'so', improve: 't-bi', kMax: 2, tenure: 0.2 },
    },
    {
      name: 'bare',
      timeFactor: 0.1,
      workers: 2,
      options: { method: 'auto', without: ['simd', 'sizing'] },
    },
  ]);
});

test('a peer takes part once, unless specs name it', () => {
  expect(parseContenders(['so'], PEERS)).toMatchObject([
    { name: 'so' },
    { name: 'other', command: ['./other', '-q'] },
  ]);
  expect(parseContenders(['other,time=10'], PEERS)).toMatchObject([{ timeFactor: 10 }]);
});

test.each([
  [['tabu'], 'There is no method "tabu"'],
  [['so,improve=x'], 'There is no improvement "x"'],
  [['so,kmax=2'], '"kmax=2" is not KEY=VALUE with one of these keys: name, time, workers'],
  [['so,time=0'], '"0" is not a number above 0'],
  [['so,k-max=1.5'], '"1.5" is not a whole number'],
  [['auto,without=luck'], 'auto has no part "luck"'],
  [['so,without=simd'], 'Only auto has parts'],
  [['other,workers=2'], 'one of these keys: name, time.'],
  [['so', 'lcw,name=so'], 'Cannot use the method "lcw,name=so". Another has the same name.'],
])('refuses %j', (specs, message) => {
  expect(() => parseContenders(specs, PEERS)).toThrow(message);
});

test("the suites are the paper's experiments", () => {
  const names = Object.values(SUITES).map(({ specs }) =>
    parseContenders(specs).map(({ name }) => name),
  );
  expect(names.map(({ length }) => length)).toEqual([24, 6, 4]);
  Object.values(SUITES).forEach(({ baseline }, at) => expect(names[at]).toContain(baseline));
  expect([10, 60, 120, 240, 395, 480, 960].map(paperSeconds)).toEqual([1, 1, 3, 20, 120, 120, 600]);
});
