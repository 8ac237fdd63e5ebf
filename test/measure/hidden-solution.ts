// How soon the search meets every rule of a class of 120 that has a hidden solution.
// Usage: npx tsx test/measure/hidden-solution.ts [SEEDS] [METHOD]
import { compile, teamsFrom } from '../../src/classroom/compile.ts';
import { withTeams } from '../../src/classroom/document.ts';
import { unmetRules } from '../../src/classroom/unmet.ts';
import { Search } from '../../src/solver/search.ts';
import { hiddenClass, type HiddenShape } from '../support/hidden-class.ts';

const SECONDS = 3;
const seeds = Number(process.argv[2] ?? 20);
const method = process.argv[3] ?? 'auto';

const RULES = { apart: 200, together: 15 };
const SHAPES: HiddenShape[] = [
  { sections: 3, teamsPerSection: 10, teamSize: 4, ...RULES },
  { sections: 4, teamsPerSection: 6, teamSize: 5, ...RULES },
];

/** The seconds until every rule was met, or null if that did not happen in time. */
function secondsToMeet(shape: HiddenShape, seed: number): number | null {
  const { classroom, round, hidden } = hiddenClass(shape, seed);
  const compiled = compile(classroom, round);
  const unmetBy = (groups: Int32Array) =>
    unmetRules(classroom, withTeams(round, teamsFrom(compiled, groups))).length;
  if (unmetBy(hidden) > 0) throw new Error(`Seed ${seed} has no hidden solution.`);

  const search = new Search(compiled.problem, { method, seed, seconds: SECONDS }, () =>
    performance.now(),
  );
  for (let running = true; running;) {
    running = search.advance(10);
    const { broken, groups, seconds } = search.progress();
    if (broken === 0) return unmetBy(groups) === 0 ? seconds : null;
  }
  return null;
}

console.log(
  `| Class of 120 | Every rule met within ${SECONDS} s | Median | Slowest |\n|---|---|---|---|`,
);
for (const shape of SHAPES) {
  const times = Array.from({ length: seeds }, (_, at) => secondsToMeet(shape, at + 1));
  const met = times.filter((time) => time !== null).sort((a, b) => a - b);
  const shown = (time?: number) => (time === undefined ? '-' : `${time.toFixed(2)} s`);
  const name = `${shape.sections} sections, teams of ${shape.teamSize}`;
  console.log(
    `| ${name} | ${met.length} of ${seeds} | ${shown(met[met.length >> 1])} | ${shown(met.at(-1))} |`,
  );
  if (met.length < seeds) process.exitCode = 1;
}
