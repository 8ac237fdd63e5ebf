import { describe, expect, it } from 'vitest';
import { tame } from '../../src/classroom/goals/tame.ts';
import { objectiveOf } from '../../src/classroom/objective.ts';
import { pairValue } from '../../src/solver/pair-values.ts';
import { columnOf, formed, rosterOf, setUp } from '../support/setups.ts';

const goal = (column, kind = 'mix', weight = 1) => ({ column, kind, weight });

function distances(columns, goals = columns.map(({ header }) => goal(header)), absent = []) {
  const count = columns[0].values.length;
  const { classroom, round } = setUp(rosterOf(count, ...columns), { goals, absent });
  return (i, j) => pairValue(objectiveOf(classroom, round).pairs, count, i, j);
}

/** Each team's values in one column, once it is formed. */
function valuesByTeam(columns, settings, rules = []) {
  const { round } = formed(setUp(rosterOf(columns[0].values.length, ...columns), settings, rules));
  return round.teams.map(({ members }) =>
    members.map((key) => columns[0].values[Number(key.slice(1))]),
  );
}

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe('distance', () => {
  it('is Euclidean, and a weight multiplies the squared difference', () => {
    // The mean squared differences are (1 + 9 + 4) / 3 and (0 + 1 + 1) / 3.
    const columns = [
      columnOf('N', 'number', [1, 2, 4]),
      columnOf('C', 'category', ['a', 'a', 'b']),
    ];
    const between = distances(columns, [goal('N'), goal('C', 'mix', 2)]);
    expect(between(0, 1)).toBeCloseTo(Math.sqrt(3 / 14));
    expect(between(0, 2)).toBeCloseTo(Math.sqrt(27 / 14 + 2 * 1.5));
  });

  it.each([
    columnOf('X', 'number', [3, 0, 8, 8, 5, null]),
    columnOf('X', 'ordered', ['a', 'c', 'b', 'c', 'd', null]),
    columnOf('X', 'category', ['a', 'a', 'a', 'b', 'c', null]),
    columnOf('X', 'multi', [['a'], ['a', 'b'], ['c'], ['a', 'b', 'c'], ['b'], null]),
  ])('gives a $kind column a mean square of 1, which is also what a blank adds', (column) => {
    const between = distances([column]);
    const squares = [0, 1, 2, 3, 4].flatMap((i) =>
      Array.from({ length: i }, (_, j) => between(i, j) ** 2),
    );
    expect(mean(squares)).toBeCloseTo(1);
    expect(between(5, 0)).toBeCloseTo(1);
  });

  it('measures ordered answers by position', () => {
    const column = {
      ...columnOf('X', 'ordered', ['low', 'high', 'mid']),
      levels: ['low', 'mid', 'high'],
    };
    const between = distances([column]);
    expect(between(0, 1)).toBeCloseTo(2 * between(0, 2));
  });

  it('gains nothing from a constant or empty column', () => {
    const between = distances([
      columnOf('Constant', 'number', [0.1, 0.1, 0.1, null]),
      columnOf('Same', 'category', ['a', 'a', 'a', null]),
      columnOf('Empty', 'number', [null, null, null, null]),
    ]);
    expect([between(0, 1), between(0, 3)]).toEqual([0, 0]);
  });

  it('is scaled without absent students', () => {
    const between = distances([columnOf('N', 'number', [1, 2, 4, 9])], undefined, ['S3']);
    expect(between(0, 1)).toBeCloseTo(Math.sqrt(3 / 14));
  });

  it('is not flattened by a wild value, which stays the furthest', () => {
    const grades = Array.from({ length: 29 }, (_, at) => 60 + at);
    const usual = distances([columnOf('G', 'number', [...grades, 85])]);
    const wild = distances([columnOf('G', 'number', [...grades, 8500])]);
    expect(wild(0, 28)).toBeGreaterThan(0.9 * usual(0, 28));
    expect(wild(0, 29)).toBeGreaterThan(wild(0, 28));
  });

  it.each([
    [[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]],
    [[5, 5, 5, 4, 5, 5, 5, 5, 5, 5, 5, 1]],
    [[0, 5, 8, 9, 10, 10, 11, 12, 14, 15, 19, NaN]],
  ])('leaves %j as it is', (values) => {
    expect([...tame(Float64Array.from(values))]).toEqual(values);
  });
});

describe('goals', () => {
  const sizes = { kind: 'size', size: 3 };

  it('even levels the averages, even against a mixed column', () => {
    const columns = [
      columnOf('G', 'number', [1, 2, 3, 4, 5, 6, 7, 8, 9]),
      columnOf('C', 'category', [...'abcabcabc']),
    ];
    const teams = valuesByTeam(columns, { sizes, goals: [goal('G', 'even'), goal('C')] });
    expect(teams.map(mean)).toEqual([5, 5, 5]);
  });

  it('even uses a wild value as it is', () => {
    const columns = [columnOf('G', 'number', [900, 1, 2, 3, 4, 5, 6, 7, 9])];
    const teams = valuesByTeam(columns, { sizes, goals: [goal('G', 'even')] });
    expect(teams.map(mean).sort()).toEqual([301, 17 / 3, 17 / 3].sort());
  });

  it('even shares out blanks, and levels the averages of the rest', () => {
    const columns = [columnOf('G', 'number', [1, 2, 3, 7, 8, 9, null, null, null])];
    const teams = valuesByTeam(columns, { sizes, goals: [goal('G', 'even')] });
    expect(teams.map((team) => team.sort().join())).toEqual(
      expect.arrayContaining(['1,9,', '2,8,', '3,7,']),
    );
  });

  it('match puts like with like', () => {
    const columns = [columnOf('G', 'number', [1, 5, 9, 2, 4, 7, 3, 6, 8])];
    const teams = valuesByTeam(columns, { sizes, goals: [goal('G', 'match')] });
    expect(teams.map((team) => team.sort().join('')).sort()).toEqual(['123', '456', '789']);
  });

  it('“never alone” gives pairs across teams, not one team that holds them all', () => {
    const marks = [...'rrrruuuuuuuu'];
    // Mixing alone would be happiest with the four together: they are all different.
    const columns = [
      columnOf('Home', 'category', marks),
      columnOf('C', 'category', [...'abcdaabbccdd']),
    ];
    const rules = [{ kind: 'never-alone', column: 'Home', values: ['r'] }];
    const teams = valuesByTeam(columns, { goals: [goal('C')] }, rules);
    expect(teams.map((team) => team.filter((home) => home === 'r').length).sort()).toEqual([
      0, 2, 2,
    ]);
  });

  it('a range of sizes is not used to dilute one far-out value', () => {
    const absences = Array.from({ length: 30 }, (_, at) => (at === 0 ? 60 : (at % 6) * 2));
    const sizes = { kind: 'range', range: { min: 3, max: 7 }, teams: 6 };
    const teams = valuesByTeam([columnOf('A', 'number', absences)], {
      sizes,
      goals: [goal('A', 'even')],
    });
    expect(Math.max(...teams.map(({ length }) => length))).toBeLessThanOrEqual(6);
  });

  it('a range of sizes is not used to pile unusual students into one team', () => {
    const columns = [columnOf('G', 'number', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])];
    const sizes = { kind: 'range', range: { min: 2, max: 8 }, teams: 3 };
    expect(
      valuesByTeam(columns, { sizes, goals: [goal('G')] }).map(({ length }) => length),
    ).toEqual([4, 4, 4]);
  });
});

it('a match of weight 0 does not stop “never alone” from spreading its students', () => {
  const roster = rosterOf(4, columnOf('Home', 'category', ['Farm', 'Farm', 'Town', 'Town']));
  const objective = (goals) => {
    const rule = { kind: 'never-alone', column: 'Home', values: ['Farm'] };
    const { classroom, round } = setUp(roster, { goals }, [rule]);
    return objectiveOf(classroom, round);
  };
  expect(objective([goal('Home', 'match', 0)])).toEqual(objective([]));
});
