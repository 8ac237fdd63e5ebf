// What the goals achieve on classes of 30 cut from the UCI Student Performance file (mathematics).
// Usage: npx tsx test/measure/class-quality.ts uci-student-mat.csv [METHOD] [ITERATIONS]
import { readFileSync } from 'node:fs';
import type { Goal, Round, RuleBody } from '../../src/classroom/classroom.ts';
import { compile, teamsFrom } from '../../src/classroom/compile.ts';
import {
  activeRound,
  createClassroom,
  withRules,
  withTeams,
} from '../../src/classroom/document.ts';
import type { Roster } from '../../src/roster/roster.ts';
import { membersByGroup, score } from '../../src/solver/score.ts';
import { solve } from '../../src/solver/search.ts';
import { deal } from '../../src/solver/deal.ts';
import { Random } from '../../src/solver/random.ts';
import { readRosterText } from '../support/rosters.ts';

const [path, method = 'auto', limit] = process.argv.slice(2);
if (!path) throw new Error('Name the UCI file.');
const [header, ...rows] = readFileSync(path, 'utf8').trim().split(/\r?\n/);
const classes = Array.from({ length: Math.floor(rows.length / 30) }, (_, at) =>
  readRosterText([header, ...rows.slice(30 * at, 30 * at + 30)].join('\n'), 'class.csv'),
);

const goalsOf = (kind: Goal['kind'], ...columns: string[]): Goal[] =>
  columns.map((column) => ({ column, kind, weight: 1 }));
const fair = (...mixed: string[]) => [...goalsOf('even', 'G1'), ...goalsOf('mix', ...mixed)];
const RURAL: RuleBody = { kind: 'never-alone', column: 'address', values: ['R'] };

function form(roster: Roster, setup: Partial<Round>, rules: RuleBody[] = [], different = false) {
  const classroom = createClassroom(roster);
  const round = withRules(
    { ...activeRound(classroom), sizes: { kind: 'size', size: 5 }, ...setup },
    rules,
  );
  const compiled = compile(classroom, round, { different });
  const options = { method, iterations: limit ? Number(limit) : undefined };
  const { groups } = solve(compiled.problem, options, () => performance.now());
  const teams = membersByGroup(groups, compiled.teams.length);
  return {
    teams,
    groups,
    problem: compiled.problem,
    round: withTeams(round, teamsFrom(compiled, groups)),
  };
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const valuesOf = (roster: Roster, name: string) =>
  roster.columns.find((column) => column.header === name)?.values ?? [];

function gap(roster: Roster, teams: number[][]): number {
  const grades = valuesOf(roster, 'G1');
  const averages = teams.map((team) => mean(team.map((student) => Number(grades[student]))));
  return Math.max(...averages) - Math.min(...averages);
}

function evenness(name: string, goals: Goal[]): void {
  const gaps = classes.map((roster) => gap(roster, form(roster, { goals }).teams));
  console.log(`| ${name} | team averages ${mean(gaps).toFixed(2)} apart |`);
}

function neverAlone(name: string, goals: Goal[]): void {
  const results = classes.map((roster) => {
    const { teams } = form(roster, { goals }, [RURAL]);
    const address = valuesOf(roster, 'address');
    const counts = teams.map((team) => team.filter((student) => address[student] === 'R').length);
    const most = Math.min(teams.length, Math.floor(sum(counts) / 2));
    const alone = sum(counts) > 1 ? counts.filter((count) => count === 1).length : 0;
    return {
      alone,
      spread: counts.filter((count) => count > 1).length === most,
      gap: gap(roster, teams),
    };
  });
  console.log(
    `| Never alone, ${name} | ${sum(results.map(({ alone }) => alone))} avoidably alone; over the most ` +
      `teams possible in ${results.filter(({ spread }) => spread).length} classes; ` +
      `averages ${mean(results.map((result) => result.gap)).toFixed(2)} apart |`,
  );
}

function range(name: string, goals: Goal[], rules: RuleBody[] = []): void {
  const sizes = { kind: 'range', range: { min: 3, max: 7 }, teams: 6 } as const;
  const used = classes.flatMap((roster) =>
    form(roster, { goals, sizes }, rules).teams.map(({ length }) => length),
  );
  const tally = [3, 4, 5, 6, 7].map((size) => used.filter((other) => other === size).length);
  console.log(`| Six teams of 3-7, ${name} | teams of 3, 4, 5, 6, 7: ${tally.join(', ')} |`);
}

function tryAnother(name: string, goals: Goal[]): void {
  const results = classes.map((roster) => {
    const first = form(roster, { goals });
    const second = form(roster, first.round, [], true);
    const kept = second.teams.flatMap((team) =>
      team.flatMap((a) =>
        team.filter((b) => a < b).map((b) => Number(first.groups[a] === first.groups[b])),
      ),
    );
    // Judged by mixing alone, since evenness would swamp any loss in it.
    const { problem } = form(roster, { goals: goals.filter(({ kind }) => kind === 'mix') });
    const worth = (groups: Int32Array) => score(problem, groups).objective;
    const random = new Random(1);
    const chance = mean(Array.from({ length: 50 }, () => worth(deal(problem, random))));
    return {
      kept: mean(kept),
      gain: (worth(second.groups) - chance) / (worth(first.groups) - chance),
    };
  });
  const percent = (values: number[]) => `${(100 * mean(values)).toFixed(0)}%`;
  console.log(
    `| Try another, ${name} | ${percent(results.map(({ kept }) => kept))} of pairs repeat; ` +
      `${percent(results.map(({ gain }) => gain))} of mixing's gain over random teams is kept |`,
  );
}

const suggested = activeRound(createClassroom(classes[0])).goals;
console.log(`| Set-up | Over ${classes.length} classes of 30 |\n|---|---|`);
evenness('G1, sex and Mjob mixed', goalsOf('mix', 'G1', 'sex', 'Mjob'));
evenness('G1 even; sex and Mjob mixed', fair('sex', 'Mjob'));
evenness('G1 even; age and absences mixed', fair('age', 'absences'));
evenness('G1 even; sex and address mixed', fair('sex', 'address'));
neverAlone('G1 even; sex and Mjob mixed', fair('sex', 'Mjob'));
neverAlone('address mixed too', goalsOf('mix', 'address', 'sex'));
neverAlone('suggested columns mixed', suggested);
range('G1 even; sex and Mjob mixed', fair('sex', 'Mjob'));
range('G1, absences and address mixed', goalsOf('mix', 'G1', 'absences', 'address'));
range('address alone mixed', goalsOf('mix', 'address'));
range('absences even', goalsOf('even', 'absences'));
range('never alone; sex and Mjob mixed', goalsOf('mix', 'sex', 'Mjob'), [RURAL]);
range('G1 matched', goalsOf('match', 'G1'));
range('suggested columns mixed', suggested);
tryAnother('G1, sex and Mjob mixed', goalsOf('mix', 'G1', 'sex', 'Mjob'));
tryAnother('suggested columns mixed', suggested);
