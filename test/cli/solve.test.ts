import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { generate } from '../../src/benchmark/generate.ts';
import { writeMdgplib } from '../../src/benchmark/mdgplib.ts';
import { lpLines } from '../../src/solver/exact/lp-file.ts';
import { findFault, score } from '../../src/solver/score.ts';
import { motley, scratchFile } from '../support/motley.ts';
import { bruteForce } from '../support/problems.ts';
import { onALine } from '../support/solving.ts';

const small = generate({ family: 'RanReal', count: 10, sizes: 'ds', seed: 1 });
const smallFile = scratchFile('small.txt.gz', gzipSync(writeMdgplib(small)));
const large = generate({ family: 'Geo', count: 120, sizes: 'ds', seed: 1 });
const largeFile = scratchFile('large.txt', writeMdgplib(large));

const solveJson = (...args: string[]) => JSON.parse(motley('solve', ...args, '--json').stdout);

test.each([
  ['so', false],
  ['exact', true],
])('%s reaches the optimum, and claims it only when proven', (method, optimal) => {
  const result = solveJson(smallFile, '--method', method, '--iterations', '20');
  const objective = expect.closeTo(bruteForce(small).objective, 6);
  expect(result).toEqual({
    objective,
    groups: expect.any(Array),
    seconds: expect.any(Number),
    optimal,
    bound: optimal ? objective : null,
  });
  expect(score(small, Int32Array.from(result.groups)).objective).toBe(result.objective);
});

test('the same seed, iterations and workers give the same legal result', () => {
  const groups = (seed: string) =>
    solveJson(
      largeFile,
      '--improve',
      't-fi',
      '--iterations',
      '20',
      '--workers',
      '2',
      '--seed',
      seed,
    ).groups;
  const first = groups('3');
  expect(findFault(large, Int32Array.from(first))).toBeNull();
  expect(groups('3')).toEqual(first);
  expect(groups('4')).not.toEqual(first);
});

test('without --json it lists the groups and ends with the objective', () => {
  const file = scratchFile('line.txt', writeMdgplib(onALine([0, 1, 5], [1, 2])));
  expect(motley('solve', file, '--method', 'exact').stdout).toMatch(
    /^Group 0: 1\nGroup 1: 0 2\nSeconds: [\d.]+\nObjective: 5 \(optimal\)\n$/,
  );
});

test.each([
  [
    [scratchFile('bad.txt', '2 1 ss 2 2\n0 1 x\n')],
    /bad\.txt as an MDGPLIB file\. Line 2: the distance/,
  ],
  [[scratchFile('absent.txt')], /absent\.txt: there is no such file/],
  [[smallFile, '--method', 'best'], /no method "best"\. Choose auto, so/],
])('bad input ends with status 2 and its cause (%#)', (args, message) => {
  const { status, stdout, stderr } = motley('solve', ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('lp prints the whole program, in either form', () => {
  const text = (...args: Parameters<typeof lpLines>) => `${[...lpLines(...args)].join('\n')}\n`;
  expect(motley('lp', smallFile).stdout).toBe(text(small, 'quadratic'));
  expect(motley('lp', largeFile, '--linear').stdout === text(large, 'linear')).toBe(true);
});
