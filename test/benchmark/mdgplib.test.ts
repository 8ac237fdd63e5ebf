import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FAMILIES, generate } from '../../src/benchmark/generate.ts';
import { InstanceError } from '../../src/benchmark/instance.ts';
import { instanceName, readMdgplib, writeMdgplib } from '../../src/benchmark/mdgplib.ts';
import type { Problem } from '../../src/solver/problem.ts';
import { forAll, problemOf } from '../support/solving.ts';

const FILE = '3 2 ds 1 2 1 1 \n0 1 50.214\n0 2 7\n1 2 0.5\n';
const EXPECTED = problemOf(3, [[1, 2], 1], (i, j) => [50.214, 7, 0.5][i + j - 1]);

const read = (text: string) => readMdgplib(Buffer.from(text));

describe('reading', () => {
  test.each([
    ['as published', FILE],
    ['with Windows line ends and a byte order mark', `\uFEFF${FILE.replaceAll('\n', '\r\n')}`],
    [
      'with tabs, empty lines and no last line end',
      `\n${FILE.replaceAll(' ', '\t').replaceAll('\n', '\n\n').trim()}`,
    ],
    ['in any order and notation', '3 2 ds 1 2 1 1\n2 1 .5\n1 0 5.0214E1\n0 2 +7.\n'],
  ])('a file %s', (_, text) => {
    expect(read(text)).toEqual(EXPECTED);
    expect(readMdgplib(gzipSync(text))).toEqual(EXPECTED);
  });

  test.each([
    ['', 'The file is empty.'],
    ['Name,Grade\nAda,9', 'Line 1: the number of elements must be a number, not "Name,Grade".'],
    [
      '99999 2 ss',
      'Line 1: the number of elements must be a whole number from 1 to 10000, not 99999.',
    ],
    [FILE.replace('ds', '4'), 'Line 1: the third field must be "ss" or "ds".'],
    [FILE.replace('1 1 \n', '1\n'), 'Line 1: the greatest size of group 2 is missing.'],
    [FILE.replace('1 1 \n', '1 1 1\n'), 'Line 1: expected only 4 sizes, but "1" follows.'],
    [
      FILE.replace('ds 1', 'ds 3'),
      'Line 1: the greatest size of group 1 must be a whole number from 3',
    ],
    [
      FILE.replace('ds 1 2', 'ds 1 1'),
      'Line 1: the groups hold from 2 to 2 elements, and there are 3.',
    ],
    [FILE.replace('50.214', '50,214'), 'Line 2: the distance must be a number, not "50,214".'],
    [FILE.replace('50.214', '1.2.3'), 'Line 2: the distance must be a number, not "1.2.3".'],
    [FILE.replace('50.214', '1e999'), 'Line 2: the distance must be a number, not "1e999".'],
    [FILE.replace(' 7', '').replaceAll('\n', '\r\n'), 'Line 3: the distance is missing.'],
    [
      FILE.replace('0 2', '0 3'),
      'Line 3: the second element must be a whole number from 0 to 2, not 3.',
    ],
    [FILE.replace('0 2', '2 2'), 'Line 3: element 2 is paired with itself.'],
    [FILE.replace('0 2', '1 0'), 'Line 3: the pair 1 0 is listed twice.'],
    [FILE.replace('1 2 0.5\n', ''), 'Line 3: the file ends without the pair 1 2.'],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(InstanceError);
    expect(() => read(text)).toThrow(message);
  });

  test('refuses a gzipped file that is cut short or damaged', () => {
    const zipped = gzipSync(FILE, { level: 0 });
    expect(() => readMdgplib(zipped.subarray(0, -12))).toThrow('damaged or cut short');
    zipped[zipped.indexOf('50.214')]++;
    expect(() => readMdgplib(zipped)).toThrow('damaged or cut short');
  });

  test('any damage gives a problem or a clear error', () => {
    forAll(
      fc.tuple(fc.nat(FILE.length), fc.nat(3), fc.string({ unit: 'binary-ascii', maxLength: 4 })),
      1000,
      ([at, cut, text]) => {
        let values;
        try {
          values = read(FILE.slice(0, at) + text + FILE.slice(at + cut)).pairs.values;
        } catch (error) {
          expect(error).toBeInstanceOf(InstanceError);
          return;
        }
        expect(values.every(Number.isFinite)).toBe(true);
      },
    );
  });

  test('what is written reads back exactly', () => {
    const value = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.nat().map((n) => n / 1000),
    );
    forAll(fc.array(value, { minLength: 3, maxLength: 3 }), 300, (values) => {
      const problem = problemOf(3, [[1, 2], 1], (i, j) => values[i + j - 1] + 0);
      expect(read(writeMdgplib(problem))).toEqual(problem);
    });
    expect(writeMdgplib(EXPECTED)).toBe(FILE);
  });

  test('an instance is named without its extensions', () => {
    expect(['a_01.txt.gz', 'a_01.txt', 'a_01.gz'].map(instanceName)).toEqual([
      'a_01',
      'a_01',
      'a_01',
    ]);
  });
});

describe('generating', () => {
  const distances = ({ pairs }: Problem) => (pairs.kind === 'matrix' ? [...pairs.values] : []);

  test.each([
    [10, 2, 3, 5, 7],
    [12, 4, 2, 3, 5],
    [30, 5, 5, 6, 10],
    [60, 6, 7, 10, 14],
    [120, 10, 8, 12, 16],
    [240, 12, 15, 20, 25],
    [480, 20, 18, 24, 30],
    [960, 24, 32, 40, 48],
  ])('n = %i follows table I', (count, groups, least, equal, most) => {
    const same = generate({ family: 'RanInt', count, sizes: 'ss', seed: 1 });
    expect([...same.minSizes, ...same.maxSizes]).toEqual(Array(2 * groups).fill(equal));
    const drawn = [1, 2, 3, 4, 5, 6].map((seed) =>
      generate({ family: 'RanInt', count, sizes: 'ds', seed }),
    );
    const range = (sizes: number[]) => [Math.min(...sizes), Math.max(...sizes)];
    expect(range(drawn.flatMap(({ minSizes }) => [...minSizes]))).toEqual([least, equal]);
    expect(range(drawn.flatMap(({ maxSizes }) => [...maxSizes]))).toEqual([equal, most]);
  });

  test('each family has its own kind of distance', () => {
    const [real, whole, geo] = FAMILIES.map((family) =>
      distances(generate({ family, count: 60, sizes: 'ss', seed: 1 })),
    );
    for (const values of [real, whole]) {
      expect(values.every((value) => value >= 0 && value <= 100)).toBe(true);
      expect(Math.abs(values.reduce((a, b) => a + b) / (60 * 59) - 50)).toBeLessThan(3);
    }
    expect([real, whole].map((values) => values.every(Number.isInteger))).toEqual([false, true]);
    const isMetric = (values: number[]) =>
      values.every((value, at) => value <= values[at % 60] + values[Math.floor(at / 60)] + 0.002);
    expect([real, geo].map(isMetric)).toEqual([false, true]);
  });

  test('the seed decides the instance', () => {
    const make = (seed: number) => generate({ family: 'Geo', count: 12, sizes: 'ds', seed });
    expect(make(1)).toEqual(make(1));
    expect(make(1)).not.toEqual(make(2));
  });
});
