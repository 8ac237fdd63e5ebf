/** Times the reading of roster files: `npx tsx test/measure/reading.ts FILE...` */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readRoster } from '../../src/roster/read-roster.ts';

const RUNS = 5;

for (const path of process.argv.slice(2)) {
  const bytes = readFileSync(path);
  const seconds: string[] = [];
  const processor: string[] = [];
  let students = 0;
  for (let run = 0; run < RUNS; run++) {
    const [started, used] = [performance.now(), process.cpuUsage()];
    students = (await readRoster(bytes, basename(path))).students.length;
    seconds.push(((performance.now() - started) / 1000).toFixed(2));
    const { user, system } = process.cpuUsage(used);
    processor.push(((user + system) / 1e6).toFixed(2));
  }
  console.log(
    `${basename(path)}: ${students} students in ${seconds.join(', ')} s (processor time ${processor.join(', ')} s)`,
  );
}
