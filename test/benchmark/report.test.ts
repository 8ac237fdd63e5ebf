import { expect, test } from 'vitest';
import { lead } from '../../src/benchmark/outcome.ts';
import { layOutPlot } from '../../src/benchmark/plot.ts';
import { readReferences } from '../../src/benchmark/reference.ts';
import { writeReport } from '../../src/benchmark/report.ts';

/** Each contender's objectives, by seed. Every run takes 2 s. */
const instance = (name: string, count: number, ...objectives: number[][]) => ({
  name,
  count,
  limit: 2,
  runs: objectives.map((seeds) =>
    seeds.map((objective) => ({ objective, seconds: 2, curve: [[2, objective] as const] })),
  ),
});

const COMPARISON = {
  contenders: ['old', 'new'],
  baseline: 0,
  instances: [
    instance('a', 10, [100, 100], [100, 100]),
    instance('b', 120, [180, 180], [200, 196]),
    instance('c', 120, [400, 400], [400, 384]),
  ],
  references: readReferences(
    'instance,kind,best,average\nb,theirs,200.0004,190\nc,theirs,400,399\nz,other,1,',
  ),
};

const { files } = writeReport(COMPARISON, ['One fact']);

test.each([
  // Dev: old is 0, 10 and 0% below the best run; new is 0, 1 and 2%.
  '| All | old | 3 | 3.333 | 2 | 1.50 | 1.000 | 2.000 |',
  '| All | new | 3 | 1.000 | 2 | 1.50 | 1.000 | 2.000 |',
  '| n ≤ 60 | new | 1 | 0.000 | 1 | 1.50 | 1.000 | 2.000 |',
  '| n = 61 to 240 | old | 2 | 5.000 | 1 | 1.50 | 1.000 | 2.000 |',
  // The leads are 0, 10 and -2%.
  '| new | All | 1 | 1 | 1 | 2.6667 | 1.000 | 1.000 |',
  '| new | n = 120 | 1 | 0 | 1 | 4.0000 | 1.000 | 1.000 |',
  '| theirs | old | n = 120 | 2 | 1 | 1 | 1 | -5.0001 |',
  '| theirs | new | n = 120 | 2 | 0 | 2 | 1 | -1.5001 |',
  '| b | 120 | 2.000 | 180.000 | 198.000 | 200.000 |',
  '- One fact',
])('the report has the line %s', (line) => {
  expect(files.get('report.md')?.split('\n')).toContain(line);
});

test('the CSV files hold unrounded numbers and every run', () => {
  expect(files.get('summary.csv')).toContain(`\nAll,old,3,${10 / 3},2,1.5,1,2\n`);
  expect(files.get('runs.csv')?.trim().split('\n')).toHaveLength(13);
  expect(files.get('runs.csv')).toContain('\nc,120,new,2,384,2\n');
});

test('a name stays text in every format', () => {
  const report = writeReport({ ...COMPARISON, contenders: ['=1+1', 'a|<b>'] }, []).files;
  expect(report.get('summary.csv')).toContain(`"'=1+1"`);
  expect(report.get('report.md')).toContain('| a\\|\\<b> |');
  expect(report.get('convergence.svg')).toContain('>a|&#60;b&#62;<');
});

test('objectives tie only within rounding', () => {
  expect([lead(5000.0004, 5000), lead(0.1 + 0.2, 0.3)]).toEqual([0, 0]);
  expect(lead(1_000_000.001, 1_000_000)).toBeGreaterThan(0);
  expect(lead(0.0102, 0.0101)).toBeGreaterThan(0);
});

test('a curve is the mean gap of its runs, on logarithmic axes', () => {
  const run = (first: number, last: number) => ({
    best: 100,
    curve: [
      [0.1, first],
      [10, last],
    ] as const,
  });
  const { xTicks, yTicks, lines } = layOutPlot(
    [[run(85, 98), run(95, 100)], [run(90, 100)], []],
    200,
    300,
  );
  expect(xTicks).toEqual([
    { at: 0, label: '0.1' },
    { at: 100, label: '1' },
    { at: 200, label: '10' },
  ]);
  const heights = Object.fromEntries(yTicks.map(({ label, at }) => [label, at]));
  expect(lines).toMatchObject([
    { path: expect.stringMatching(/^M0\.0,0\.0 /), x: 200, y: heights['1'] },
    { x: 200, y: heights['0'] },
    null,
  ]);
  expect(heights['10']).toBe(0);
});

test.each([
  ['name,value\na,1', 'Line 1: the columns "instance" and "best" are needed.'],
  ['instance,best\na,1\n\nb,', 'Line 4: best must be a number, not "".'],
  ['instance,best\na,1,5', 'Line 2: there are more fields than columns.'],
  ['instance,best\na,1\na,2', 'Line 3: a is listed twice.'],
])('refuses the reference values %j', (text, message) => {
  expect(() => readReferences(text)).toThrow(message);
});
