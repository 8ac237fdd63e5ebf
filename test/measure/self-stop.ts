// How soon the search stops by itself, and how much of a far longer search's gain it has by then.
// Usage: npx tsx test/measure/self-stop.ts ROSTER.csv STUDENTS[,STUDENTS...] [SEEDS]
import { readFileSync } from 'node:fs';
import { compile } from '../../src/classroom/compile.ts';
import { activeRound, createClassroom } from '../../src/classroom/document.ts';
import { deal } from '../../src/solver/deal.ts';
import { Random } from '../../src/solver/random.ts';
import { score } from '../../src/solver/score.ts';
import { Search, solve } from '../../src/solver/search.ts';
import { readRosterText } from '../support/rosters.ts';

const [path, counts, seeds = '1'] = process.argv.slice(2);
const lines = readFileSync(path, 'utf8').split('\n');
const clock = () => performance.now();
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

console.log('| Students | Stops after | Gain at 100 ms | Gain at the stop |\n|---|---|---|---|');
for (const count of counts.split(',').map(Number)) {
  const classroom = createClassroom(readRosterText(lines.slice(0, count + 1).join('\n'), 'a.csv'));
  const { problem } = compile(classroom, activeRound(classroom));
  const deals = Array.from({ length: 100 }, (_, seed) => deal(problem, new Random(seed)));
  const chance = mean(deals.map((groups) => score(problem, groups).objective));
  const runs = Array.from({ length: Number(seeds) }, (_, at) => {
    const search = new Search(problem, { seed: at + 1 }, clock);
    search.advance(100);
    const early = search.progress().objective;
    search.advance(Infinity);
    const { seconds, objective } = search.result();
    const long = solve(problem, { seed: at + 1, seconds: 10 * seconds }, clock).objective;
    const share = (value: number) => (100 * (value - chance)) / (long - chance);
    return [seconds, share(early), share(objective)];
  });
  const [seconds, early, last] = [0, 1, 2].map((at) => mean(runs.map((run) => run[at])));
  console.log(
    `| ${count} | ${seconds.toFixed(2)} s | ${early.toFixed(1)}% | ${last.toFixed(2)}% |`,
  );
}
