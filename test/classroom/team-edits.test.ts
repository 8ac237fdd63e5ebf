import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Round } from '../../src/classroom/classroom.ts';
import { compile } from '../../src/classroom/compile.ts';
import { withRules } from '../../src/classroom/document.ts';
import { isOutOfDate } from '../../src/classroom/formed-with.ts';
import { planSizes } from '../../src/classroom/sizes/plan.ts';
import * as edits from '../../src/classroom/team-edits.ts';
import { formedClass } from '../support/small-class.ts';

const { classroom, round, keys } = formedClass();
const [ada, bo, cy, di, ed] = keys;
const into = (position: number) => ({ kind: 'team', id: round.teams[position].id }) as const;
const pinsOf = ({ rules }: Round) =>
  rules.flatMap((rule) => (rule.kind === 'pin' ? [[rule.student, rule.team]] : []));

describe('moving and swapping', () => {
  test('a move leaves the other teams as they were', () => {
    const moved = edits.moveStudent(round, ada, into(1));
    expect(moved.teams[0].members).toEqual([bo, cy, di]);
    expect(moved.teams[1].members).toEqual([...keys.slice(4, 8), ada]);
    expect(moved.teams[2]).toBe(round.teams[2]);
  });

  test('swapped students take each other’s seats', () => {
    const { teams } = edits.swapStudents(round, bo, ed);
    expect(teams[0].members).toEqual([ada, ed, cy, di]);
    expect(teams[1].members[0]).toBe(bo);
  });

  test('an edit that changes nothing returns the same round', () => {
    expect(edits.moveStudent(round, ada, into(0))).toBe(round);
    expect(edits.moveStudent(round, ada, { kind: 'team', id: 'gone' })).toBe(round);
    expect(edits.swapStudents(round, ada, bo)).toBe(round);
    expect(edits.setLocked(round, round.teams[0].id, false)).toBe(round);
    expect(edits.setPinned(round, ada, false)).toBe(round);
  });

  test('whoever gives way to an absent student is unplaced, not absent', () => {
    const swapped = edits.swapStudents(edits.moveStudent(round, ada, { kind: 'absent' }), ada, ed);
    expect(swapped.absent).toEqual([]);
    expect(edits.unplacedIn(classroom.roster, swapped.teams, swapped.absent)).toEqual([ed]);
  });
});

describe('pins', () => {
  const pinned = edits.setPinned(round, ada, true);

  test('go with a student who is moved or swapped', () => {
    expect(pinsOf(pinned)).toEqual([[ada, 0]]);
    expect(pinsOf(edits.moveStudent(pinned, ada, into(2)))).toEqual([[ada, 2]]);
    expect(pinsOf(edits.swapStudents(pinned, ed, ada))).toEqual([[ada, 1]]);
  });

  test('outlast an absence, but not being taken out of the team', () => {
    const away = edits.moveStudent(pinned, ada, { kind: 'absent' });
    expect(pinsOf(edits.moveStudent(away, ada, { kind: 'unplaced' }))).toEqual([[ada, 0]]);
    expect(pinsOf(edits.moveStudent(pinned, ada, { kind: 'unplaced' }))).toEqual([]);
  });

  test('stay with their team when an earlier one is removed, and go with their own', () => {
    const both = edits.setPinned(pinned, ed, true);
    expect(pinsOf(edits.removeTeam(both, classroom, round.teams[0].id))).toEqual([[ed, 0]]);
  });
});

describe('teams', () => {
  test('a name must be free, whatever its case', () => {
    const { id } = round.teams[0];
    expect(edits.renameTeam(round, id, 'team 2')).toBe(round);
    expect(edits.renameTeam(round, id, 'TEAM 1').teams[0].name).toBe('TEAM 1');
  });

  test('a new team takes a free name, and the size that it would be formed for', () => {
    const added = edits.addTeam(edits.renameTeam(round, round.teams[0].id, 'Team 4'), classroom);
    expect(added.teams[3]).toMatchObject({ name: 'Team 5', members: [], size: { min: 3, max: 3 } });
    expect(added.teams[0].size).toEqual({ min: 3, max: 4 });
    expect(added.sizes).toEqual({ kind: 'count', teams: 4 });
  });

  test('a range is kept for as long as it can hold the class', () => {
    const range = { min: 3, max: 5 };
    const formed = formedClass({ sizes: { kind: 'range', range, teams: null } });
    const four = edits.addTeam(formed.round, formed.classroom);
    expect(four.sizes).toEqual({ kind: 'range', range, teams: 4 });
    expect(edits.addTeam(four, formed.classroom).sizes).toEqual({ kind: 'count', teams: 5 });
  });

  test('a size listed for one team is removed with that team', () => {
    const ranges = [4, 5, 8].map((max) => ({ min: 2, max }));
    const formed = formedClass({ sizes: { kind: 'each', ranges } });
    const { sizes } = edits.removeTeam(formed.round, formed.classroom, formed.round.teams[1].id);
    expect(sizes).toEqual({ kind: 'each', ranges: [ranges[0], ranges[2]] });
  });
});

describe('whether teams are out of date', () => {
  test('a goal, a size or a rule makes them so, and adding a team does not hide it', () => {
    const resized: Round = { ...round, sizes: { kind: 'size', size: 3 } };
    expect(isOutOfDate(resized)).toBe(true);
    expect(isOutOfDate(edits.addTeam(resized, classroom))).toBe(true);
    expect(isOutOfDate({ ...round, goals: round.goals.slice(1) })).toBe(true);
    expect(isOutOfDate(withRules(round, [{ kind: 'apart', students: [ada, bo] }]))).toBe(true);
  });

  test('the order of goals and of stored keys does not', () => {
    const goals = round.goals
      .toReversed()
      .map(({ weight, kind, column }) => ({ weight, kind, column }));
    expect(isOutOfDate({ ...round, goals })).toBe(false);
  });
});

test('after any edits, students, pins, names and sizes still agree', () => {
  const steps: ((round: Round, student: string, team: string, other: string) => Round)[] = [
    (now, student, id) => edits.moveStudent(now, student, { kind: 'team', id }),
    (now, student) => edits.moveStudent(now, student, { kind: 'absent' }),
    (now, student) => edits.moveStudent(now, student, { kind: 'unplaced' }),
    (now, student, _, other) => edits.swapStudents(now, student, other),
    (now, student) => edits.setPinned(now, student, true),
    (now) => edits.addTeam(now, classroom),
    (now, _, id) => edits.removeTeam(now, classroom, id),
  ];
  const step = fc.tuple(
    fc.constantFrom(...steps),
    fc.constantFrom(...keys),
    fc.nat(),
    fc.constantFrom(...keys),
  );
  const property = fc.property(fc.array(step, { maxLength: 15, size: 'max' }), (script) => {
    let now = round;
    for (const [edit, student, team, other] of script) {
      now = edit(now, student, now.teams[team % now.teams.length].id, other);
    }
    const unplaced = edits.unplacedIn(classroom.roster, now.teams, now.absent);
    const everyone = [...now.teams.flatMap(({ members }) => members), ...now.absent, ...unplaced];
    expect(everyone.toSorted()).toEqual(keys.toSorted());
    for (const [student, team] of pinsOf(now)) {
      expect([now.teams[team], undefined]).toContain(edits.teamOf(now, student));
      expect(team).toBeLessThan(now.teams.length);
    }
    expect(new Set(now.teams.map(({ name }) => name)).size).toBe(now.teams.length);
    expect(isOutOfDate(now)).toBe(false);
    expect(planSizes(classroom, { ...now, absent: [] }).open).toHaveLength(now.teams.length);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('a new team never takes a name that differs from another only in case', () => {
  const renamed = edits.renameTeam(round, round.teams[0].id, 'TEAM 4');
  const formedAgain = compile(classroom, { ...renamed, sizes: { kind: 'count', teams: 4 } });
  for (const { teams } of [edits.addTeam(renamed, classroom), formedAgain]) {
    expect(teams.map(({ name }) => name)).toEqual(['TEAM 4', 'Team 2', 'Team 3', 'Team 5']);
  }
});
