// The time and peak memory of `motley form` in teams of five, on a roster cut or repeated to length.
// Usage, after a build: npx tsx test/measure/scale.ts ROSTER.csv STUDENTS[,STUDENTS...] [WORKERS]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { MOTLEY, scratchFile } from '../support/motley.ts';

const [path, counts, workers = '1'] = process.argv.slice(2);
const [header, ...rows] = readFileSync(path, 'utf8').trim().split('\n');
const REPORT_PEAK = `data:text/javascript,process.on('exit', () =>
  console.error('peak', process.resourceUsage().maxRSS))`;

console.log('| Students | Time | Peak memory |\n|---|---|---|');
for (const count of counts.split(',').map(Number)) {
  const cut = Array.from({ length: count }, (_, at) => rows[at % rows.length]);
  const roster = scratchFile('class.csv', [header, ...cut].join('\n'));
  const form = [
    'form',
    roster,
    '--size',
    '5',
    '--workers',
    workers,
    '--out',
    scratchFile('teams.csv'),
  ];
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [
    '--import',
    REPORT_PEAK,
    MOTLEY,
    ...form,
  ]);
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(String(stderr));
  const kilobytes = Number([...String(stderr).matchAll(/peak (\d+)/g)].at(-1)?.[1]);
  console.log(`| ${count} | ${seconds.toFixed(1)} s | ${Math.round(kilobytes / 1024)} MB |`);
}
