import { describe, expect, it } from 'vitest';
import { findStudents } from '../../src/classroom/names/find-students.ts';
import { matchName } from '../../src/classroom/names/match-name.ts';
import { splitNames } from '../../src/classroom/names/split-names.ts';
import { readPasted, rulesInLine } from '../../src/classroom/pasted-rules.ts';
import { resolveRules } from '../../src/classroom/rules/index.ts';
import { studentLabels } from '../../src/classroom/students.ts';
import { columnOf, rosterOf, setUp, teamsOf } from '../support/setups.ts';

const NAMES = [
  'Zoë Abernethy',
  'Sam Lee',
  'Sam Lee',
  'Maria Kowalczyk',
  'Mario Kowalczyk',
  'Niamh O’Brien',
  '王小明',
];
const roster = {
  ...rosterOf(0),
  students: NAMES.map((name, at) => ({
    key: `k${at}`,
    name,
    id: `00${at}`,
    email: `p${at}+x@school.test`,
  })),
};

it('labels tell namesakes apart', () => {
  expect(studentLabels(roster).slice(0, 3)).toEqual([
    'Zoë Abernethy',
    'Sam Lee (001)',
    'Sam Lee (002)',
  ]);
  expect(studentLabels(rosterOf(['Bo', 'Bo']))).toEqual(['Bo (no. 1)', 'Bo (no. 2)']);
});

describe('a typed name', () => {
  it.each([
    ['abernethy, ZOE', 'exact', 0],
    ['003', 'exact', 3],
    ['P4+x@school.test', 'exact', 4],
    ['Sam Lee (002)', 'exact', 2],
    ['Niamh OBrien', 'exact', 5],
    ['王小明', 'exact', 6],
    ['Zoe Abernathy', 'likely', 0],
    ['Naimh O’Brien', 'likely', 5],
    ['Zoe', 'likely', 0],
    ['Zoe A.', 'likely', 0],
    ['Sam Lee', 'doubtful', null],
    ['Kowalczyk', 'doubtful', null],
    ['Marie Kowalczyk', 'doubtful', null],
    ['Tom Abernethy', 'doubtful', null],
    ['Quentin Blake', 'unknown', null],
    ['009', 'unknown', null],
  ])('“%s” is %s', (typed, certainty, student) => {
    expect(matchName(roster, typed)).toMatchObject({ certainty, student });
  });

  it('means the namesake who did not write it', () => {
    expect(matchName(roster, 'Sam Lee', 1).student).toBe(2);
  });

  it('is found misspelt among thousands', () => {
    const many = rosterOf([
      ...Array.from({ length: 3000 }, (_, at) => `Zoe Number${at}`),
      'Zoe Abernethy',
    ]);
    expect(matchName(many, 'Zoe Abernathy').student).toBe(3000);
  });
});

it.each([
  ['Lee, Sam, Abernethy, Zoe', ['Lee, Sam', 'Abernethy, Zoe']],
  ['Zoe, Niamh and Sam Lee', ['Zoe', 'Niamh', 'Sam Lee']],
  ['Abernathy, Zoe; p3+x@school.test', ['Abernathy, Zoe', 'p3+x@school.test']],
  ['Zoe Abernethy,Stranger', ['Zoe Abernethy', 'Stranger']],
])('splits “%s”', (text, names) => {
  expect(splitNames(roster, text)).toEqual(names);
});

it('counts a doubtful name only once it is confirmed, and lets a close match be refused', () => {
  const wishes = columnOf('With', 'other', ['Kowalczyk', 'Zoe Abernathy', ...Array(5).fill(null)]);
  const named = (confirmed) => {
    const { classroom, round } = setUp({ ...roster, columns: [wishes] }, {}, [
      { kind: 'requests', column: 'With', confirmed },
    ]);
    return resolveRules(classroom, round)[0].named.slice(0, 2);
  };
  expect(named([])).toEqual([[], [0]]);
  expect(
    named([
      { typed: 'Kowalczyk', student: 'k4' },
      { typed: 'Zoe Abernathy', student: null },
    ]),
  ).toEqual([[4], []]);
});

it.each([
  ['kow mar', [3, 4]],
  ['zoe', [0]],
  ['005', [5]],
  ['小明', [6]],
  ['abernathy', [0]],
])('the type-ahead finds “%s”', (query, students) => {
  expect(findStudents(roster, query, 5)).toEqual(students);
});

describe('pasted rules', () => {
  const { round } = setUp(roster, {
    teams: teamsOf([], []).map((team, at) => (at ? { ...team, name: 'Owls' } : team)),
  });
  const read = (kind, text, verdicts = new Map()) =>
    readPasted(roster, round, kind, text).map((line) => {
      const { bodies, fault } = rulesInLine(line, { roster, kind, teamCount: 2, verdicts });
      return (
        fault ??
        bodies.map(({ students, student, team }) => String(students ?? [student, team])).join()
      );
    });

  it('give a rule for each line, or say why not', () => {
    expect(read('apart', '000\t003\r\n\nZoe, Sam Lee\nZoe, Quentin\nZoe, 000')).toEqual([
      'k0,k3',
      'Who is “Sam Lee”?',
      'Nobody is called “Quentin”.',
      'It needs at least two students.',
    ]);
    expect(read('apart', 'Zoe, Sam Lee', new Map([['Sam Lee', 2]]))).toEqual(['k0,k2']);
  });

  it('name a pin’s team by number or by name', () => {
    expect(read('pin', 'Abernethy, Zoe, 1\n003\towls\n004 = Team 3\n005')).toEqual([
      'k0,0',
      'k3,1',
      'There is no team 3.',
      'It needs a student and then a team.',
    ]);
  });
});
