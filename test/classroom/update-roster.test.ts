import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { activeRound, withRound, withRules } from '../../src/classroom/document.ts';
import { restoreClassroom } from '../../src/classroom/restore.ts';
import { addRound } from '../../src/classroom/rounds.ts';
import { writeClassFile } from '../../src/classroom/saved/class-file.ts';
import { unmetRules } from '../../src/classroom/unmet.ts';
import { planRosterUpdate } from '../../src/classroom/update-roster.ts';
import { readRosterText } from '../support/rosters.ts';
import { changeRound, classFromText, dealt, withLineups } from '../support/teams.ts';

const upTo = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const without = (students, ...gone) => students.filter((student) => !gone.includes(student));

/** Student n is "Pupil n". */
function file(students, { section = () => 'A', leads = () => false } = {}) {
  const row = (n) =>
    `Pupil ${n},s${100 + n},${(n * 37) % 100},${section(n)},${leads(n) ? 'Yes' : 'No'}`;
  return ['Name,Student ID,Grade,Section,Leader', ...students.map(row)].join('\n');
}

const update = (classroom, text) => planRosterUpdate(classroom, readRosterText(text, 'new.csv'));
const sizesIn = (classroom) => activeRound(classroom).teams.map(({ members }) => members.length);
const keyOf = (classroom, n) => classroom.roster.students.find((s) => s.name === `Pupil ${n}`).key;
const ruled = (classroom, rules) => withRound(classroom, withRules(activeRound(classroom), rules));

/** Twelve students in three teams: student n is in team n % 3 + 1. */
const twelve = (options?) => dealt(classFromText(file(upTo(12), options)), 3);

test('a joiner takes a leaver’s place, whatever the order of the file', () => {
  const plan = update(twelve(), file([12, ...without(upTo(12), 4).reverse()]));
  expect(plan.joined).toEqual([{ student: 'Pupil 12', from: null, to: 'Team 2' }]);
  expect(plan.left).toEqual([{ student: 'Pupil 4', from: 'Team 2', to: null }]);
  expect(plan.moves).toEqual([]);
  expect(sizesIn(plan.rosterOnly)).toEqual([4, 3, 4]);
});

test.each([
  ['one leaves', without(upTo(12), 0), [3, 4, 4], 0],
  ['two leave one team', without(upTo(12), 0, 3), [3, 3, 4], 1],
  ['a whole team leaves', without(upTo(12), 0, 3, 6, 9), [4, 4], 0],
  ['one is left in a team', without(upTo(12), 0, 3, 6), [4, 5], 1],
  ['two join', upTo(14), [4, 5, 5], 0],
  ['four join', upTo(16), [4, 4, 4, 4], 0],
])('when %s', (_, students, sizes, moves) => {
  const plan = update(twelve(), file(students));
  expect(sizesIn(plan.repaired).toSorted()).toEqual(sizes);
  expect(plan.moves).toHaveLength(moves);
  expect(plan.teamChanges).toHaveLength(Math.abs(sizes.length - 3));
});

describe('rules', () => {
  test('stay, and one that loses its students is reported', () => {
    const before = twelve();
    const pair = (a, b) => ({ kind: 'apart', students: [keyOf(before, a), keyOf(before, b)] });
    const plan = update(
      ruled(before, [pair(0, 1), pair(2, 4)]),
      file(without(upTo(12), 4).reverse()),
    );
    const [rule, ...rest] = activeRound(plan.repaired).rules;
    expect(rule.students).toEqual([keyOf(plan.repaired, 0), keyOf(plan.repaired, 1)]);
    expect(rest).toEqual([]);
    expect(plan.ruleChanges).toEqual([expect.stringMatching(/Pupil 2 and Pupil 4.*removed/)]);
  });

  test('on a column that the new file lacks stay too', () => {
    const before = ruled(twelve({ leads: (n) => n < 3 }), [
      { kind: 'each-team', column: 'Leader', values: ['Yes'] },
    ]);
    const plan = update(before, file(upTo(13)).replace(/,(Leader|No)$/gm, ''));
    expect(activeRound(plan.repaired).rules).toEqual(activeRound(before).rules);
    expect(unmetRules(plan.repaired, activeRound(plan.repaired))).toEqual([]);
  });

  test('that a leaver breaks are mended with one move', () => {
    const options = { leads: (n) => n < 3 || n === 4 };
    const before = ruled(twelve(options), [
      { kind: 'each-team', column: 'Leader', values: ['Yes'] },
    ]);
    const plan = update(before, file(without(upTo(12), 0), options));
    expect(plan.moves).toMatchObject([{ from: 'Team 2', to: 'Team 1' }]);
    expect(unmetRules(plan.repaired, activeRound(plan.repaired))).toEqual([]);
  });

  test('that the teacher had chosen to break are left alone', () => {
    const before = twelve();
    const rule = { kind: 'apart', students: [keyOf(before, 0), keyOf(before, 3)] };
    expect(update(ruled(before, [rule]), file(upTo(12))).moves).toEqual([]);
  });
});

test('pinned students and locked teams do not move', () => {
  const before = twelve();
  const teams = activeRound(before).teams.map((team, at) => ({ ...team, locked: at === 2 }));
  const pins = [1, 4, 7].map((n) => ({ kind: 'pin', student: keyOf(before, n), team: 1 }));
  const plan = update(ruled(changeRound(before, { teams }), pins), file(without(upTo(12), 0, 3)));
  expect(plan.moves).toEqual([{ student: 'Pupil 10', from: 'Team 2', to: 'Team 1' }]);
});

test('a size that the teacher chose by hand is left alone', () => {
  const before = withLineups(twelve(), [upTo(6), upTo(4, 6), upTo(2, 10)]);
  const teams = activeRound(before).teams.map((team) => ({ ...team, size: { min: 4, max: 4 } }));
  expect(update(changeRound(before, { teams }), file(upTo(12))).moves).toEqual([]);
});

test('teams keep within sections, and follow a student who changes section', () => {
  const section = (n) => (n % 3 === 0 ? 'A' : 'B');
  const before = changeRound(twelve({ section }), { within: 'Section' });
  const now = (n) => ({ 1: 'A', 13: 'C' })[n] ?? section(n);
  const plan = update(before, file([...upTo(12), 13, 14], { section: now }));
  expect(plan.moves).toEqual([{ student: 'Pupil 1', from: 'Team 2', to: 'Team 1' }]);
  expect(plan.joined.map(({ to }) => to)).toEqual([null, 'Team 2']);
  expect(plan.teamChanges).toEqual([]);
});

test('a new section gets teams like the others, even under a fixed number of teams', () => {
  const before = changeRound(twelve(), { within: 'Section', sizes: { kind: 'count', teams: 3 } });
  const plan = update(before, file(upTo(20), { section: (n) => (n < 12 ? 'A' : 'B') }));
  expect(sizesIn(plan.repaired)).toEqual([4, 4, 4, 4, 4]);
  expect(plan.teamChanges).toEqual(['Team 4 is new.', 'Team 5 is new.']);
});

test('earlier rounds keep their teams, less the leavers', () => {
  const plan = update(
    dealt(addRound(twelve(), 'Round 2', false), 2),
    file(without(upTo(13), 0, 3)),
  );
  expect(plan.repaired.rounds[0].teams.map(({ members }) => members.length)).toEqual([2, 4, 4]);
});

/** The fewest stayers who must move, over every way to give these teams legal sizes. */
function fewestMoves(stayers, bounds, total) {
  if (stayers.length === 0) return total === 0 ? 0 : Infinity;
  const [{ min, max }, ...rest] = bounds;
  const costs = upTo(max - min + 1, min).map(
    (size) => Math.max(0, stayers[0] - size) + fewestMoves(stayers.slice(1), rest, total - size),
  );
  return Math.min(...costs);
}

test('everyone ends in a team of a legal size, after the fewest moves', () => {
  const sizes = fc.constantFrom(
    { kind: 'size', size: 4 },
    { kind: 'count', teams: 4 },
    { kind: 'range', range: { min: 3, max: 5 }, teams: null },
    { kind: 'range', range: { min: 3, max: 5 }, teams: 4 },
    { kind: 'each', ranges: upTo(4).map(() => ({ min: 3, max: 4 })) },
  );
  const stayers = fc.subarray(upTo(15), { minLength: 2 });
  const property = fc.property(sizes, stayers, fc.nat(9), (choice, stayed, joiners) => {
    const before = changeRound(dealt(classFromText(file(upTo(15))), 4), { sizes: choice });
    const students = [...stayed, ...upTo(joiners, 15)];
    const { repaired, rosterOnly, moves } = update(before, file(students));
    const { teams } = activeRound(repaired);
    expect(restoreClassroom(JSON.parse(writeClassFile(repaired)))).toEqual(repaired);
    expect(teams.flatMap(({ members }) => members)).toHaveLength(students.length);
    for (const { members, size } of teams) {
      expect(members.length).toBeGreaterThanOrEqual(size.min);
      expect(members.length).toBeLessThanOrEqual(size.max);
    }
    const stayedIn = (id) =>
      activeRound(rosterOnly).teams.find((t) => t.id === id)?.members.length ?? 0;
    const kept = teams.map(({ id }) => stayedIn(id));
    const displaced = stayed.length - kept.reduce((sum, count) => sum + count);
    const bounds = teams.map(({ size }) => size);
    expect(moves).toHaveLength(displaced + fewestMoves(kept, bounds, students.length));
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});
