import { describe, expect, test } from 'vitest';
import { leastAverageGap } from '../../src/report/bounds/average-gap.ts';
import { cannotBeImproved, compareColumns } from '../../src/report/comparison.ts';
import { Random } from '../../src/solver/random.ts';
import { column, everyWay, tinyClass } from '../support/tiny-class.ts';

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const mean = (numbers) => sum(numbers) / numbers.length;
const range = (numbers) => (numbers.length ? Math.max(...numbers) - Math.min(...numbers) : 0);
const known = (team) => team.filter((value) => value !== null);
const answers = (value) => [value ?? []].flat();
const pairs = (team) => team.flatMap((a, at) => team.slice(at + 1).map((b) => [a, b]));

// The figures as docs/report.md defines them, over each section's teams of values.
const averageGap = (sections) =>
  Math.max(
    ...sections.map((teams) =>
      range(
        teams
          .map(known)
          .filter((t) => t.length)
          .map(mean),
      ),
    ),
  );
const meanSpan = (sections) =>
  mean(
    sections
      .flat()
      .filter((team) => team.length > 1)
      .map((team) => range(known(team))),
  );
const inCommon = (sections) =>
  mean(
    sections
      .flat()
      .flatMap(pairs)
      .map(([a, b]) => answers(a).filter((x) => answers(b).includes(x)).length),
  );
const mirroring = (sections) =>
  mean(
    sections.flatMap((teams) => {
      const all = teams.flat();
      const count = (values, answer) => values.filter((v) => answers(v).includes(answer)).length;
      return teams.map((team) =>
        Number(
          all.flatMap(answers).every((answer) => {
            return (
              Math.abs(count(team, answer) - (team.length * count(all, answer)) / all.length) < 1
            );
          }),
        ),
      );
    }),
  );

const NUMBERS = {
  marks: (random) => random.below(21),
  'half points': (random) => 60 + random.below(9) / 2,
  tenths: (random) => (random.below(40) - 20) / 10,
  outliers: (random) => (random.below(6) === 0 ? 90 : random.below(4)),
  fractions: (random) => random.fraction(),
};
const category = (random) => 'aabbcd'[random.below(6)];
const multi = (random) =>
  ['a', 'b', 'c'].filter((_, at) => at === 0 || random.below(2)).slice(random.below(2));

// The last entry is the least share of classes in which the bound must be the true optimum.
const CASES = [
  ...Object.entries(NUMBERS).map(([name, draw]) => [
    name,
    'even',
    draw,
    averageGap,
    name === 'fractions' ? 0.25 : 0.45,
  ]),
  ['marks', 'mix', NUMBERS.marks, meanSpan, 1],
  ['fractions', 'match', NUMBERS.fractions, meanSpan, 1],
  ['categories', 'mix', category, inCommon, 0.9],
  ['categories', 'match', category, inCommon, 0.9],
  ['categories', 'even', category, mirroring, 1],
  ['multi-selects', 'mix', multi, inCommon, 0.9],
  ['multi-selects', 'match', multi, inCommon, 0.3],
  ['multi-selects', 'even', multi, mirroring, 0.9],
];

const SHAPES = [
  [[2, 2, 2]],
  [[4, 4]],
  [[3, 2, 2]],
  [[4, 3]],
  [[5, 2]],
  [[3, 3, 1]],
  [
    [2, 2],
    [3, 2],
  ],
];

function randomCase(random, draw) {
  const shape = SHAPES[random.below(SHAPES.length)];
  const sectionOfTeam = shape.flatMap((sizes, section) => sizes.map(() => section));
  const sizes = shape.flat();
  const sections = sizes.flatMap((size, team) => Array(size).fill(sectionOfTeam[team]));
  const blanks = random.below(3) === 0;
  const values = sections.map(() => (blanks && random.below(4) === 0 ? null : draw(random)));
  const ways = everyWay(
    [...sections.keys()],
    sizes.map((size) => ({ min: size, max: size })),
    (student, team) => sections[student] === sectionOfTeam[team],
  );
  const valuesOf = (teams) =>
    shape.map((_, section) =>
      teams
        .filter((_, team) => sectionOfTeam[team] === section)
        .map((team) => team.map((at) => values[at])),
    );
  return {
    columns: [column('X', values), column('Section', sections.map(String))],
    ways: [...ways],
    valuesOf,
  };
}

describe.each(CASES)('%s under %s', (_, kind, draw, figureOf, tightShare) => {
  test('bounds and “cannot be improved” agree with brute force', () => {
    const random = new Random(7);
    let [classes, claims] = [0, 0];
    for (let trial = 0; trial < 120; trial++) {
      const { columns, ways, valuesOf } = randomCase(random, draw);
      const compare = (teams) => {
        const setup = { goals: [{ column: 'X', kind, weight: 1 }], within: 'Section' };
        const { roster, round } = tinyClass(columns, setup, teams);
        return compareColumns(roster, round)[0];
      };
      const pick = random.below(ways.length);
      const some = compare(ways[pick]);
      if (!some) continue;
      const { measure, bound } = some.gauge;
      const sign = measure.better === 'lower' ? 1 : -1;
      const figures = ways.map((teams) => figureOf(valuesOf(teams)));
      const best = sign * Math.min(...figures.map((figure) => sign * figure));

      expect(some.figure).toBeCloseTo(figures[pick], 9);
      expect(sign * (bound() - best), JSON.stringify(columns[0].values)).toBeLessThan(1e-9);
      if (cannotBeImproved(some)) expect(some.figure).toBeCloseTo(best, 9);
      const slack = measure.expected ? 1e-9 : 0.1 * range(figures) + 1e-9;
      expect(Math.abs(some.gauge.random() - mean(figures))).toBeLessThan(slack);
      classes++;
      claims += Number(cannotBeImproved(compare(ways[figures.indexOf(best)])));
    }
    expect(classes).toBeGreaterThan(100);
    expect(claims / classes).toBeGreaterThanOrEqual(tightShare);
  }, 60_000);
});

describe('the least gap between averages', () => {
  const gap = (values, sizes) => leastAverageGap(Float64Array.from(values).sort(), sizes);

  test('is a fifth of a mark when whole marks do not divide among teams of five', () => {
    expect(gap([8, 9, 9, 10, 10, 10, 11, 11, 12, 13], [5, 5])).toBeCloseTo(0.2);
  });

  test('follows the step of the scale', () => {
    expect(gap([80, 90, 90, 100, 100, 100, 110, 110, 120, 130], [5, 5])).toBeCloseTo(2);
  });

  test('allows for teams of different sizes', () => {
    // Sums of 9 and 7 give 2.25 and 2.33.
    expect(gap([1, 2, 2, 2, 3, 3, 3], [4, 3])).toBeCloseTo(1 / 12);
  });

  test('allows for a value that no team can offset', () => {
    expect(gap([1, 1, 1, 1, 1, 100], [3, 3])).toBeCloseTo(33);
  });

  test('stays valid when too many values are missing to list the ways', () => {
    const random = new Random(3);
    const sizes = Array(12).fill(6);
    for (let trial = 0; trial < 200; trial++) {
      const teams = sizes.map(() =>
        Array.from({ length: 2 + random.below(4) }, () => random.below(2)),
      );
      teams[0][0] = 40 * random.below(2);
      const bound = gap(teams.flat(), sizes);
      expect(bound).toBeLessThanOrEqual(averageGap([teams]) + 1e-9);
      if (teams[0][0] > 0) expect(bound).toBeGreaterThan(4);
    }
  });
});
