import { expect, test } from 'vitest';
import { foresee } from '../../src/report/foresee.ts';
import { column, tinyClass } from '../support/tiny-class.ts';

/** 28 students in 7 teams: one in Physics, five leaders. */
function messages(bodies, setup = {}) {
  const students = [...Array(28).keys()];
  const columns = [
    column(
      'Major',
      students.map((at) => (at === 3 ? 'Physics' : 'Art')),
    ),
    column(
      'Role',
      students.map((at) => (at < 5 ? 'Leader' : null)),
    ),
  ];
  const rules = bodies.map((body, at) => ({ id: `rule ${at}`, ...body }));
  const { classroom, round } = tinyClass(columns, { rules, ...setup });
  return foresee(classroom, round).map(({ message }) => message);
}

const together = (...students) => ({ kind: 'together', students });
const apart = (...students) => ({ kind: 'apart', students });
const leaders = { kind: 'each-team', column: 'Role', values: ['Leader'] };

test('the only student with a value will be alone', () => {
  expect(messages([{ kind: 'never-alone', column: 'Major', values: ['Physics'] }])).toEqual([
    'Only one student has “Major: Physics”, so they will be alone.',
  ]);
});

test('too few leaders cannot cover the teams', () => {
  expect(messages([leaders])).toEqual(['5 students with “Role: Leader” cannot cover 7 teams.']);
  expect(messages([leaders], { sizes: { kind: 'count', teams: 5 } })).toEqual([]);
  expect(messages([leaders], { sizes: { kind: 'count', teams: 5 }, absent: ['Bo'] })).toEqual([
    '4 students with “Role: Leader” cannot cover 5 teams.',
  ]);
});

test('a chain of rules names who links it', () => {
  expect(messages([together('Ada', 'Bo'), together('Bo', 'Cy'), apart('Ada', 'Cy')])).toEqual([
    'Ada and Cy must be together through Bo, and also apart.',
  ]);
  expect(messages([together('Bo', 'Ada', 'Cy'), apart('Ada', 'Cy')])).toEqual([
    'Ada and Cy must be together, and also apart.',
  ]);
});

test('an absent student links nobody', () => {
  const rules = [together('Ada', 'Bo'), together('Bo', 'Cy'), apart('Ada', 'Cy')];
  expect(messages(rules, { absent: ['Bo'] })).toEqual([]);
});

test('impossible sizes are left to the size planner to explain', () => {
  expect(messages([leaders], { sizes: { kind: 'count', teams: 99 } })).toEqual([]);
});
