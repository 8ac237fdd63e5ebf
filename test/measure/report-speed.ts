// Times the report's work on an invented class: npx tsx test/measure/report-speed.ts [STUDENTS...]
import { withRound } from '../../src/classroom/document.ts';
import { compareColumns } from '../../src/report/comparison.ts';
import { foresee } from '../../src/report/foresee.ts';
import { bestChanges, describeChange } from '../../src/report/hints.ts';
import { isolations } from '../../src/report/offers.ts';
import { verdictOf } from '../../src/report/verdict.ts';
import { weakestTeam } from '../../src/report/weakest.ts';
import { Random } from '../../src/solver/random.ts';
import { column, nameOf, tinyClass } from '../support/tiny-class.ts';

/** Teams of five, with 30 mixed columns, 200 pairs kept apart and a "never alone" rule. */
function largeClass(count: number) {
  const random = new Random(1);
  const columns = Array.from({ length: 30 }, (_, at) => {
    const draw = () => (at % 2 ? 'abcde'[random.below(5)] : random.below(100));
    return column(`C${at}`, Array.from({ length: count }, draw), {
      role: at === 1 ? 'gender' : null,
    });
  });
  const goals = columns.map(({ header }) => ({ column: header, kind: 'mix', weight: 1 }));
  const rules = [
    { id: 'alone', kind: 'never-alone', column: 'C3', values: ['a', 'b', 'c', 'd'] },
    ...Array.from({ length: 200 }, (_, at) => {
      return { id: `${at}`, kind: 'apart', students: [nameOf(at), nameOf(count - 1 - at)] };
    }),
  ];
  const lineups = Array.from({ length: Math.ceil(count / 5) }, (): number[] => []);
  for (let student = 0; student < count; student++) lineups[student % lineups.length].push(student);
  return tinyClass(columns, { goals, rules, sizes: { kind: 'size', size: 5 } }, lineups);
}

function measure(count: number) {
  let { classroom, round } = largeClass(count);
  const times = {};
  const time = (name, work) => {
    const start = performance.now();
    work();
    times[name] = +(performance.now() - start).toFixed(1);
  };
  const bar = () => [
    verdictOf(classroom, round),
    isolations(classroom.roster, round),
    foresee(classroom, round),
  ];
  const drop = (from, to) => {
    const [a, b] = round.teams;
    const teams = round.teams
      .with(0, { ...a, members: [...a.members.slice(from), ...b.members.slice(0, to)] })
      .with(1, { ...b, members: [...b.members.slice(to), ...a.members.slice(0, from)] });
    round = { ...round, teams };
    classroom = withRound(classroom, round);
    bar();
  };
  const hint = (other) => describeChange(classroom, round, { kind: 'swap', student: 'Ada', other });

  time('what is unavoidable', () => foresee(classroom, round));
  time('first verdict', bar);
  time('verdict after a swap', () => drop(1, 1));
  time('verdict after a move', () => drop(1, 0));
  time('first hint', () => hint(nameOf(9)));
  time('100 more hints', () => Array.from({ length: 100 }, (_, at) => hint(nameOf(10 + at))));
  time('best swaps', () => bestChanges(classroom, round, 'Ada', 5));
  time('full report', () => {
    compareColumns(classroom.roster, round).forEach(({ gauge }) => gauge.bound());
    weakestTeam(classroom, round);
  });
  return times;
}

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [2500, 32_593];
console.log('Milliseconds, by number of students');
console.log(Object.fromEntries(counts.map((count) => [count, measure(count)])));
