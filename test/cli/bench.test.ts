import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeMdgplib } from '../../src/benchmark/mdgplib.ts';
import { motley, scratchFile } from '../support/motley.ts';
import { onALine } from '../support/solving.ts';

const instanceText = (last: number) => writeMdgplib(onALine([0, 1, 2, last], [2, 2]));

function benchIn(out: string, ...args: string[]) {
  const result = motley('bench', '--seconds', '0.01', '--out', out, ...args);
  return { ...result, read: (file: string) => readFileSync(join(out, file), 'utf8') };
}

const bench = (...args: string[]) => benchIn(scratchFile('out'), ...args);

const peer = (script: string) => [
  '--peer',
  `mine="${process.execPath}" "${scratchFile('a peer.cjs', script)}"`,
];

test("with no data at hand, it compares the paper's four methods on generated instances", () => {
  const out = scratchFile('out');
  const { status, stdout, read } = benchIn(out, '--counts', '10,12', '--jobs', '2');
  expect(status).toBe(0);
  for (const method of ['lsga', 'lcw', 't-lcw', 'so'])
    expect(stdout).toContain(`| n ≤ 60 | ${method} | 12 |`);
  expect(read('report.md')).toContain('| Geo_n012_ds_seed1 | 12 | 0.010 |');
  expect(read('convergence.svg')).toMatch(/^<svg[^]*>t-lcw<[^]*<\/svg>\n$/);
  expect(read('convergence.svg')).not.toMatch(/NaN|Infinity/);
  expect(readdirSync(out).sort().join(' ')).toBe(
    'convergence.svg head-to-head.csv instances.csv known-values.csv report.md runs.csv runs.jsonl summary.csv',
  );
});

test('a log of runs that cannot be read is named, with the cause', () => {
  const out = scratchFile('out');
  mkdirSync(join(out, 'runs.jsonl'), { recursive: true });
  const { status, stderr } = benchIn(out, '--counts', '10');
  expect(status).toBe(2);
  expect(stderr).toMatch(/Cannot read .*runs\.jsonl: it is a folder/);
});

test('it resumes, and never reuses a run whose instance or settings have changed', () => {
  const out = scratchFile('out');
  const file = scratchFile('line.txt', instanceText(10));
  const run = (...args: string[]) => benchIn(out, file, '--seeds', '2', '--method', ...args);
  const first = run('so');
  const runs = first.read('runs.csv');
  expect(first.stderr).toContain('Runs to make: 2,');
  expect(run('so').stderr).toContain('Runs to make: 0,');
  expect(first.read('runs.csv')).toBe(runs);

  writeFileSync(join(out, 'runs.jsonl'), first.read('runs.jsonl').slice(0, -20));
  expect(run('so').stderr).toContain('Runs to make: 1,');
  expect(run('so', '--method', 'lcw').stderr).toMatch(/Runs to make: 2,.* 2 of 4 are kept/);
  for (const spec of ['so,k-max=1,name=so', 'so,time=2,name=so', 'so,workers=2,name=so']) {
    expect(run(spec).stderr).toContain('Runs to make: 2,');
  }
  writeFileSync(file, instanceText(20));
  expect(run('so').read('instances.csv')).toBe('Instance,n,Limit s,so\nline,4,0.01,21\n');
});

test('a peer is handed a plain file, its seconds and its seed, and is the baseline', () => {
  const folder = dirname(scratchFile('line.txt.gz', gzipSync(instanceText(10))));
  const script = `const [file, seconds, seed] = process.argv.slice(2);
    console.log('working');
    console.log(parseInt(require('fs').readFileSync(file, 'utf8')) + Number(seconds) + Number(seed));`;
  const reference = scratchFile('known.csv', 'instance,best\nline,11\n');
  const methods = ['--method', 'exact', '--method', 'mine,time=50', ...peer(script)];
  const { stdout, read } = bench(folder, ...methods, '--seeds', '2', '--reference', reference);
  expect(read('runs.csv')).toMatch(/"mine,time=50",1,5\.5,.*\n.*"mine,time=50",2,6\.5,/);
  expect(stdout).toContain('## Against mine,time=50');
  expect(stdout).toContain('| exact | n = 4 | 1 | 0 | 0 |');
  expect(stdout).toContain('| reference | exact | n = 4 | 1 | 1 | 1 |');
});

test('a roster is an instance for each team size', () => {
  const rows = Array.from(
    { length: 12 },
    (_, at) => `Student ${'ABCDEFGHIJKL'[at]},${50 + 3.5 * at}`,
  );
  const roster = scratchFile('class.csv', ['Name,Grade', ...rows].join('\n'));
  const { read } = bench(
    '--roster',
    roster,
    '--team-size',
    '3,4',
    '--method',
    'so',
    ...peer('console.log(1)'),
  );
  expect(read('instances.csv')).toMatch(/\nclass_size3,12,.*\nclass_size4,12,/);
  expect(read('instances/class_size4.txt')).toMatch(/^12 3 ss 4 4 4 4 4 4 \n0 1 /);
});

test.each([
  [['--counts', '50'], /Table I has no n = 50/],
  [['--match', 'nothing'], /No instance fits/],
  [['--method', 'so', '--baseline', 'lcw'], /baseline "lcw" is none of these: so/],
  [[scratchFile('bad.txt', '2 1 ss 2 2\n\n0 1\n')], /bad\.txt .* Line 3: the distance is missing/],
  [
    ['--counts', '10', ...peer('console.log("done")')],
    /objective alone on its last line, not "done"/,
  ],
  [['--counts', '10', ...peer('console.error("no luck"); process.exit(4)')], /status 4: no luck/],
  [['--counts', '10', '--peer', `mine="${scratchFile('absent')}"`], /could not be run \(ENOENT\)/],
  [['--peer', 'so=x'], /The name so is taken/],
  [['--counts', '10', '--out', scratchFile('taken', '')], /Cannot make the folder/],
])('bad input ends with status 2 and its cause (%#)', (args, message) => {
  const { status, stderr } = bench(...args);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
