import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { InstanceError, ProblemError, readInstance, score, solve } from '../src/library.ts';
import { CONSTRUCTIONS, IMPROVEMENTS, METHODS } from '../src/solver/methods.ts';
import { MOTLEY, scratchFile } from './support/motley.ts';

const points = [[0], [1], [5], [7], [20]];

describe('as an installed package', () => {
  const example = /```ts\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'))?.[1] ?? '';
  const home = dirname(scratchFile('example.mjs', example));
  const installed = join(home, 'node_modules', 'motley-teams');
  mkdirSync(installed, { recursive: true });
  copyFileSync('package.json', join(installed, 'package.json'));
  symlinkSync(resolve(MOTLEY, '../..'), join(installed, 'dist'), 'junction');

  test('the example in the docs prints what its comments say', () => {
    const { stdout, stderr } = spawnSync(process.execPath, [join(home, 'example.mjs')], {
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    const promised = [...example.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line);
    expect(stderr).toBe('');
    expect(stdout.trim().split(/\r?\n/)).toEqual(promised);
  });

  test.each([
    ['bundler', 'esnext'],
    ['nodenext', 'nodenext'],
  ])('its types hold under %s resolution, and name every method', (moduleResolution, module) => {
    const calls = Object.entries({
      method: METHODS,
      construct: CONSTRUCTIONS,
      improve: IMPROVEMENTS,
    }).flatMap(([key, list]) =>
      Object.keys(list).map((name) => `solve({ points, groups: 2 }, { ${key}: '${name}' });`),
    );
    const file = join(home, 'example.mts');
    writeFileSync(
      file,
      [example, ...calls, '// @ts-expect-error', 'solve({ points });'].join('\n'),
    );
    const settings = {
      moduleResolution,
      module,
      target: 'es2022',
      strict: true,
      types: [],
      skipDefaultLibCheck: true,
    };
    const { options } = ts.convertCompilerOptionsFromJson(settings, home);
    const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
    expect(
      faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);
  });
});

test('a group count gives sizes that differ by at most one', () => {
  const { members, groups, objective } = solve({ points, groups: 2 }, { iterations: 5 });
  expect(members.map(({ length }) => length).sort()).toEqual([2, 3]);
  members.forEach((elements, group) =>
    elements.forEach((element) => expect(groups[element]).toBe(group)),
  );
  expect(objective).toBe(2 * 20 + 6);
});

test('distances and points agree, and each group keeps its own size', () => {
  const distances = points.map(([a]) => Float64Array.from(points, ([b]) => Math.abs(a - b)));
  const groups = [1, { min: 0, max: Infinity }];
  for (const input of [
    { points, groups },
    { distances, groups },
  ]) {
    expect(solve(input, { method: 'exact' })).toMatchObject({
      members: [[2], [0, 1, 3, 4]],
      objective: 66,
      bound: 66,
    });
  }
});

test('an instance is read from text or bytes', () => {
  const text = '3 2 ds 1 2 1 1\n0 1 4\n0 2 9\n1 2 6\n';
  expect(score(readInstance(text), [0, 1, 0])).toBe(9);
  expect(readInstance(gzipSync(text))).toEqual(readInstance(text));
  expect(() => readInstance('3 2')).toThrow(InstanceError);
});

test.each([
  [undefined, {}, 'Give either points or distances.'],
  [{ points, distances: [[0]], groups: 1 }, {}, 'Give either points or distances.'],
  [{ points: [], groups: 1 }, {}, 'points must be a list of rows of numbers.'],
  [{ points: [1, 2], groups: 1 }, {}, 'points must be a list of rows of numbers.'],
  [{ points: [[1, 2], [3]], groups: 1 }, {}, 'points[1] must hold 2 numbers.'],
  [{ points: [[1], ['2']], groups: 1 }, {}, 'points[1][0] must be a finite number'],
  [
    {
      distances: [
        [0, 1],
        [2, 0],
      ],
      groups: 1,
    },
    {},
    'distances[1][0] is 2, but distances[0][1] is 1.',
  ],
  [{ points, groups: 6 }, {}, 'groups must be a whole number from 1 to 5, or a list of sizes.'],
  [{ points, groups: [] }, {}, 'There must be at least one group.'],
  [{ points, groups: [2.5, 2.5] }, {}, 'groups[0] must be a whole number'],
  [{ points, groups: [2, { min: 3 }] }, {}, 'groups[1] must be a whole number'],
  [{ points, groups: [2, 2] }, {}, 'The groups hold at most 4 elements, and there are 5.'],
  [{ points, groups: 2 }, { second: 1 }, 'There is no option "second".'],
  [{ points, groups: 2 }, { seconds: -1 }, 'seconds must be 0 or more'],
  [{ points, groups: 2 }, { method: 'so', kMax: 1.5 }, 'kMax must be a whole number'],
])('refuses %j with %j', (input, options, message) => {
  const call = () => solve(input as never, options as never);
  expect(call).toThrow(ProblemError);
  expect(call).toThrow(message);
});

test.each([
  [[0, 0, 0, 0, 1], 'group 0 has 4 elements'],
  [[0, 0, 0, 1, 1.5], 'element 4 is in no group'],
  [[0, 1], '2 elements are listed, not 5'],
])('score refuses %j', (groups, message) => {
  expect(() => score({ points, groups: 2 }, groups)).toThrow(message);
});
