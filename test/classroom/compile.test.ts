import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile, teamsFrom } from '../../src/classroom/compile.ts';
import { withTeams } from '../../src/classroom/document.ts';
import { unmetRules } from '../../src/classroom/unmet.ts';
import { deal } from '../../src/solver/deal.ts';
import { Grouping } from '../../src/solver/grouping.ts';
import { pairValue } from '../../src/solver/pair-values.ts';
import { Random } from '../../src/solver/random.ts';
import { findFault, score } from '../../src/solver/score.ts';
import { solve } from '../../src/solver/search.ts';
import { hiddenClass } from '../support/hidden-class.ts';
import { columnOf, formed, rosterOf, setUp, teamsOf, unmetIn } from '../support/setups.ts';

const pin = (student, team) => ({ kind: 'pin', student, team });
const lineups = ({ round }) => round.teams.map(({ members }) => members.join());
const sections = rosterOf(8, columnOf('Section', 'category', [...'AAAABBBB']));

describe('rules that cannot all hold still give teams', () => {
  it.each([
    [
      'too many pinned to a team',
      8,
      {},
      [0, 1, 2, 3, 4].map((at) => pin(`S${at}`, 0)),
      /S4 is pinned/,
    ],
    ['two pins for one student', 8, {}, [pin('S0', 0), pin('S0', 1)], /S0 is pinned to Team 2/],
    [
      'pins that leave another team short',
      7,
      { sizes: { kind: 'count', teams: 3 } },
      [0, 1, 2, 3, 4, 5].map((at) => pin(`S${at}`, at % 2)),
      /S5 is pinned/,
    ],
    [
      'two sections pinned to one team',
      0,
      { within: 'Section' },
      [pin('S0', 0), pin('S6', 0), pin('S7', 0)],
      /S0 is pinned/,
    ],
    [
      'together across sections',
      0,
      { within: 'Section' },
      [{ kind: 'together', students: ['S0', 'S7'] }],
      /S0 and S7/,
    ],
    [
      'a section of one',
      0,
      { within: 'Section', absent: ['S1', 'S2', 'S3'] },
      [],
      /S0 is alone in Team 1/,
    ],
  ])('%s', (_, count, settings, rules, sentence) => {
    const setup = formed(setUp(count ? rosterOf(count) : sections, settings, rules));
    expect(unmetIn(setup)).toEqual([expect.stringMatching(sentence)]);
  });
});

it('numbers the teams so that a pin and a section agree', () => {
  const setup = formed(setUp(sections, { within: 'Section' }, [pin('S7', 0)]));
  expect(lineups(setup)).toEqual(['S4,S5,S6,S7', 'S0,S1,S2,S3']);
});

it('keeps locked teams, names and ids, and leaves out the absent', () => {
  const [first, second] = teamsOf(['S0'], ['S1', 'S2']);
  const teams = [
    { ...first, name: 'Team 3' },
    { ...second, locked: true },
  ];
  const { round } = formed(setUp(rosterOf(12), { teams, absent: ['S11'] }, [pin('S0', 2)]));
  expect(round.teams.map(({ name }) => name)).toEqual(['Team 3', 'Team 2', 'Team 4']);
  expect(round.teams[0].id).toBe('t1');
  expect(round.teams[1]).toBe(teams[1]);
  expect(round.teams[2].members).toContain('S0');
  expect(round.teams.flatMap(({ members }) => members)).toHaveLength(11);
});

it('keeps a pin with its locked team when there come to be fewer teams', () => {
  const teams = teamsOf([], [], [], ['S0', 'S1']).map((team, at) => ({
    ...team,
    locked: at === 3,
  }));
  const setup = formed(setUp(rosterOf(6), { teams }, [pin('S0', 3)]));
  expect(setup.round.teams.map(({ id }) => id)).toEqual(['t1', 't4']);
  expect(unmetIn(setup)).toEqual([]);
});

it('gives names alone random teams, which follow the seed', () => {
  const bySeed = (seed) => lineups(formed(setUp(rosterOf(20)), { seed })).sort();
  expect(bySeed(1)).toEqual(bySeed(1));
  expect(bySeed(1)).not.toEqual(bySeed(2));
});

it('finds different teams that are as good when asked for another', () => {
  const roster = rosterOf(9, columnOf('C', 'category', [...'aaabbbccc']));
  const settings = {
    sizes: { kind: 'size', size: 3 },
    goals: [{ column: 'C', kind: 'mix', weight: 1 }],
  };
  const first = formed(setUp(roster, settings));
  for (const { members } of formed(first, { different: true }).round.teams) {
    expect(members.map((key) => Math.floor(Number(key.slice(1)) / 3))).toEqual([0, 1, 2]);
    for (const team of first.round.teams)
      expect(team.members.filter((key) => members.includes(key))).toHaveLength(1);
  }
});

it('scores the plain sum of distances when asked', () => {
  const roster = rosterOf(4, columnOf('C', 'category', [...'abcd']));
  const { classroom, round } = setUp(roster, { goals: [{ column: 'C', kind: 'mix', weight: 1 }] });
  const worth = (objective) =>
    score(compile(classroom, round, { objective }).problem, new Int32Array(4)).objective;
  expect([worth('sum'), worth('balanced')]).toEqual([6, 1.5]);
});

it('meets every rule of a class with a hidden solution', () => {
  const setup = hiddenClass(
    { sections: 2, teamsPerSection: 4, teamSize: 3, apart: 15, together: 3 },
    1,
  );
  expect(unmetIn(formed(setup))).toEqual([]);
});

describe('with any goals and rules', () => {
  const COUNT = 10;
  const values = (value) => fc.array(fc.option(value), { minLength: COUNT, maxLength: COUNT });
  const student = fc.nat(COUNT - 1).map((at) => `S${at}`);
  const students = fc.uniqueArray(student, { minLength: 2, maxLength: 3 });
  const roster = fc
    .tuple(
      values(fc.nat(20)).map((cells) => columnOf('N', 'number', cells)),
      values(fc.constantFrom('a', 'b', 'c')).map((cells) => columnOf('C', 'category', cells)),
      values(fc.subarray(['a', 'b', 'c'], { minLength: 1 })).map((cells) =>
        columnOf('M', 'multi', cells),
      ),
      values(students.map(String)).map((cells) => columnOf('Who', 'other', cells)),
    )
    .map((columns) => rosterOf(COUNT, ...columns));
  const goal = fc.record({
    column: fc.constantFrom('N', 'C', 'M'),
    kind: fc.constantFrom('mix', 'even', 'match'),
    weight: fc.constantFrom(0.5, 1, 3),
  });
  const rule = fc.oneof(
    fc.record({ kind: fc.constantFrom('apart', 'together'), students }),
    fc.record({
      kind: fc.constantFrom('never-alone', 'each-team'),
      column: fc.constantFrom('C', 'M'),
      values: fc.constant(['a']),
    }),
    fc.constantFrom(
      { kind: 'new-teammates', columns: ['N'], roundIds: [] },
      { kind: 'meet', columns: ['M'], lists: 'free', slots: 1 },
      { kind: 'meet', columns: ['M', 'C'], lists: 'busy', slots: 2 },
      { kind: 'requests', column: 'Who', confirmed: [] },
      { kind: 'not-with', column: 'Who', confirmed: [] },
    ),
  );
  const settings = fc.record({
    goals: fc.array(goal, { maxLength: 3 }),
    absent: fc.uniqueArray(student, { maxLength: 2 }),
    sizes: fc.constant({ kind: 'range', range: { min: 1, max: 6 }, teams: 4 }),
  });
  const setups = fc
    .tuple(roster, settings, fc.array(rule, { maxLength: 3 }))
    .map((parts) => setUp(...parts));

  it('the incremental score is the one from scratch', () => {
    const property = fc.property(setups, fc.nat(), ({ classroom, round }, seed) => {
      const { problem } = compile(classroom, round);
      const { count, pairs } = problem;
      const matrix = new Float64Array(count ** 2).map((_, at) => {
        const [i, j] = [Math.floor(at / count), at % count];
        return i === j ? 0 : pairValue(pairs, count, i, j);
      });
      const random = new Random(seed);
      const grouping = new Grouping(problem, matrix);
      deal(problem, random).forEach((group, element) => grouping.move(element, group));
      for (let step = 0; step < 20; step++) {
        const [i, j, to] = [random.below(count), random.below(count), random.below(4)];
        if (grouping.groupOf[i] !== grouping.groupOf[j]) grouping.swap(i, j);
        if (grouping.canMove(i, to, 0)) grouping.move(i, to);
        const truth = score(problem, grouping.groupOf);
        expect(grouping.broken).toBe(truth.broken);
        expect(grouping.objective).toBeCloseTo(truth.objective, 6);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('a rule is named as unmet exactly when the solver counts a breach', () => {
    const property = fc.property(setups, fc.nat(), ({ classroom, round }, seed) => {
      for (const only of round.rules) {
        const single = { ...round, rules: [only] };
        const compiled = compile(classroom, single);
        const groups = deal(compiled.problem, new Random(seed));
        const unmet = unmetRules(classroom, withTeams(single, teamsFrom(compiled, groups)));
        expect(unmet.length > 0).toBe(score(compiled.problem, groups).broken > 0);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('any pins and sections give legal teams that hold everyone present once', () => {
    const pins = fc.array(fc.tuple(student, fc.nat(4)), { maxLength: 12 });
    const property = fc.property(
      roster,
      settings,
      pins,
      fc.boolean(),
      (roster, { goals, absent }, pins, within) => {
        const choices = {
          goals,
          absent,
          sizes: { kind: 'size', size: 3 },
          within: within ? 'C' : null,
        };
        const { classroom, round } = setUp(
          roster,
          choices,
          pins.map(([key, team]) => pin(key, team)),
        );
        const compiled = compile(classroom, round);
        const { groups } = solve(compiled.problem, { iterations: 1 }, () => 0);
        expect(findFault(compiled.problem, groups)).toBeNull();
        const placed = teamsFrom(compiled, groups).flatMap(({ members }) => members);
        expect([...placed, ...absent].sort()).toEqual(roster.students.map(({ key }) => key));
      },
    );
    fc.assert(property, { seed: 1 });
  });
});
