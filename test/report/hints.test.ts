import { describe, expect, test } from 'vitest';
import { compile } from '../../src/classroom/compile.ts';
import { bestChanges, describeChange } from '../../src/report/hints.ts';
import { teamFacts } from '../../src/report/team-facts.ts';
import { Random } from '../../src/solver/random.ts';
import { score } from '../../src/solver/score.ts';
import { column, nameOf, tinyClass } from '../support/tiny-class.ts';

const COLUMNS = [
  column('Grade', [50, 60, 70, 80, 90, 100]),
  column('Major', ['Art', 'Law', 'Music', 'Art', 'Law', 'Music']),
  column('Free', [['Mon'], ['Mon'], ['Mon', 'Tue'], ['Tue'], ['Tue'], ['Tue']]),
  column('Wants', ['Bo', null, null, null, null, null], { kind: 'other', levels: [] }),
  column('Section', ['A', 'A', 'A', 'B', 'B', 'B']),
];
const GOALS = [
  { column: 'Grade', kind: 'even', weight: 1 },
  { column: 'Major', kind: 'mix', weight: 1 },
];
const HALVES = [
  [0, 1, 2],
  [3, 4, 5],
];

const swap = (student, other) => ({ kind: 'swap', student, other });
const move = (student, team) => ({ kind: 'move', student, team: `team-${team}` });
const numbered = (...bodies) => bodies.map((body, at) => ({ id: `rule ${at}`, ...body }));

function hint(change, setup = {}, lineups = HALVES) {
  const { classroom, round } = tinyClass(COLUMNS, { goals: GOALS, ...setup }, lineups);
  return describeChange(classroom, round, change);
}

describe('a hint', () => {
  test('says what each goal gains and loses', () => {
    expect(hint(swap('Ada', 'Ed'))).toEqual({
      effect: 'better',
      summary: 'Grade much more even, but Major much less mixed',
      breaks: [],
      mends: [],
    });
  });

  test('sees no change within a team', () => {
    expect(hint(swap('Ada', 'Bo'))).toMatchObject({
      effect: 'same',
      summary: 'No change to your goals',
    });
  });

  test('warns of sizes', () => {
    expect(hint(move('Ada', 2)).breaks).toEqual(['Team 2: too many (4)', 'Team 1: too few (2)']);
  });

  test.each([
    [
      { kind: 'apart', students: ['Ada', 'Flo'] },
      'Joins Ada and Flo, who should be apart',
      'Keeps Ada and Flo apart',
    ],
    [
      { kind: 'together', students: ['Ada', 'Bo'] },
      'Splits Ada and Bo, who should be together',
      'Brings Ada and Bo together',
    ],
    [
      { kind: 'pin', student: 'Ada', team: 0 },
      'Ada is pinned to another team',
      'Puts Ada where they are pinned',
    ],
    [
      { kind: 'each-team', column: 'Major', values: ['Art'] },
      'Leaves Team 1 without “Major: Art”',
      'Gives Team 1 someone with “Major: Art”',
    ],
    [
      { kind: 'never-alone', column: 'Section', values: ['A'] },
      'Leaves Ada the only one with “Section: A”',
      'Ada is no longer the only one with “Section: A”',
    ],
    [
      { kind: 'new-teammates', columns: ['Major'], roundIds: [] },
      'Joins Ada and Di, who were teammates before',
      'Parts earlier teammates Ada and Di',
    ],
    [
      { kind: 'meet', columns: ['Free'], lists: 'free', slots: 1 },
      'Leaves Team 2 short of meeting times',
      'Gives Team 2 time to meet',
    ],
    [
      { kind: 'requests', column: 'Wants', confirmed: [] },
      'Leaves Ada with nobody they asked for',
      'Gives Ada someone they asked for',
    ],
  ])('names the rule %j when it breaks, and when it mends', (rule, breaking, mending) => {
    const setup = { rules: numbered(rule) };
    const there = hint(swap('Ada', 'Ed'), setup);
    const back = hint(swap('Ada', 'Ed'), setup, [
      [4, 1, 2],
      [3, 0, 5],
    ]);
    expect([there.breaks, there.mends]).toEqual([expect.arrayContaining([breaking]), []]);
    expect([back.breaks, back.mends]).toEqual([[], expect.arrayContaining([mending])]);
  });

  test('does not blame a change for a rule that was broken already', () => {
    const rules = numbered({ kind: 'each-team', column: 'Wants', values: ['Bo'] });
    expect(hint(swap('Bo', 'Ed'), { rules })).toMatchObject({ breaks: [], mends: [] });
  });

  test('judges an absent student as present once they join a team', () => {
    const setup = { rules: numbered({ kind: 'apart', students: ['Ada', 'Flo'] }), absent: ['Flo'] };
    expect(
      hint(move('Flo', 1), setup, [
        [0, 1],
        [2, 3, 4],
      ]).breaks,
    ).toEqual(['Joins Ada and Flo, who should be apart']);
  });

  test('copes with an empty team, and with no teams in use', () => {
    expect(hint(move('Ada', 3), {}, [...HALVES, []]).summary).toMatch(/^Grade|^Major|^Team sizes/);
    expect(hint(move('Ada', 1), {}, [[], []]).effect).toBe('same');
  });
});

describe('the best changes', () => {
  test('follow the search’s own score', () => {
    const random = new Random(5);
    const lineups = [
      [0, 1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ];
    for (let trial = 0; trial < 30; trial++) {
      const draw = (value) => Array.from({ length: 10 }, value);
      const columns = [
        column(
          'Grade',
          draw(() => random.below(100)),
        ),
        column(
          'Major',
          draw(() => 'abc'[random.below(3)]),
        ),
      ];
      const { classroom, round } = tinyClass(
        columns,
        { goals: GOALS, sizes: { kind: 'count', teams: 3 } },
        lineups,
      );
      const { problem } = compile(classroom, round);
      const groups = Int32Array.of(0, 0, 0, 0, 1, 1, 1, 2, 2, 2);
      const ranked = bestChanges(classroom, round, 'Ada', 99);
      const gains = ranked.map(({ change }) => {
        const other = [...groups.keys()].find((at) => nameOf(at) === change.other);
        const after = other
          ? groups.with(0, groups[other]).with(other, 0)
          : groups.with(0, change.team.at(-1) - 1);
        return score(problem, after).objective - score(problem, groups).objective;
      });
      expect(gains).toHaveLength(8);
      gains.slice(1).forEach((gain, at) => expect(gain).toBeLessThanOrEqual(gains[at] + 1e-9));
      ranked.forEach(({ hint: { effect } }, at) => {
        if (Math.abs(gains[at]) > 0.01) expect(effect).toBe(gains[at] > 0 ? 'better' : 'worse');
      });
    }
  });

  function partners(setup, edit = (round) => round) {
    const { classroom, round } = tinyClass(COLUMNS, { goals: GOALS, ...setup }, HALVES);
    return bestChanges(classroom, edit(round), 'Ada', 5).map(
      ({ change }) => change.other ?? change.team,
    );
  }

  test('put rules before goals', () => {
    expect(partners({})[0]).not.toBe('Di');
    expect(partners({ rules: numbered({ kind: 'together', students: ['Bo', 'Di'] }) })[0]).toBe(
      'Di',
    );
  });

  test('leave pinned students and locked teams alone', () => {
    expect(partners({ rules: numbered({ kind: 'pin', student: 'Ed', team: 1 }) })).not.toContain(
      'Ed',
    );
    const lock = (round) => ({
      ...round,
      teams: round.teams.with(1, { ...round.teams[1], locked: true }),
    });
    expect(partners({}, lock)).toEqual([]);
  });

  test('offer an unplaced student the team with room', () => {
    const { classroom, round } = tinyClass(COLUMNS, { goals: GOALS }, [
      [0, 1, 2],
      [3, 4],
    ]);
    expect(bestChanges(classroom, round, 'Flo', 5).map(({ change }) => change)).toEqual([
      move('Flo', 2),
      move('Flo', 1),
    ]);
  });
});

test('a team’s card has at most three facts, even goals first', () => {
  const goals = ['Major', 'Free', 'Section'].map((header) => ({
    column: header,
    kind: 'mix',
    weight: 1,
  }));
  const { roster, round } = tinyClass(COLUMNS, { goals: [...goals, GOALS[0]] }, [[0, 1, 3], []]);
  expect(round.teams.map((team) => teamFacts(roster, round.goals, team))).toEqual([
    ['Grade: average 63.3', 'Major: 2 Art, 1 Law', 'Free: 2 covered'],
    [],
  ]);
});
