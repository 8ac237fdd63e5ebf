import { describe, expect, it } from 'vitest';
import { activeRound } from '../../src/classroom/document.ts';
import { setupNotices } from '../../src/cli/form/notices.ts';
import { classroomFrom } from '../../src/cli/form/setup.ts';
import { readRosterText } from '../support/rosters.ts';
import { columnOf, rosterOf } from '../support/setups.ts';
import { SURVEY } from '../support/survey.ts';

const survey = readRosterText(SURVEY, 'survey.csv');
const roundFrom = (flags, roster = survey) => activeRound(classroomFrom(roster, flags));
const keys = (...students) => students.map((at) => survey.students[at].key);
const BUSY = 'Tick the times when you are NOT available';
const WISHES = 'Who would you like to have on your team?';

describe('the flags of motley form', () => {
  it.each([
    [{}, { kind: 'size', size: 4 }],
    [{ teams: 2 }, { kind: 'count', teams: 2 }],
    [{ size: '3-5' }, { kind: 'range', range: { min: 3, max: 5 }, teams: null }],
    [
      { size: '3', teams: 4 },
      { kind: 'range', range: { min: 3, max: 3 }, teams: 4 },
    ],
    [
      { sizes: '4,3-8' },
      {
        kind: 'each',
        ranges: [
          { min: 4, max: 4 },
          { min: 3, max: 8 },
        ],
      },
    ],
  ])('%j sets the sizes', (flags, sizes) => {
    expect(roundFrom(flags).sizes).toEqual(sizes);
  });

  it('tell a colon in a header from a weight', () => {
    expect(roundFrom({ mix: [' QUIZ: 1 '], even: ['Quiz: 1:2.5'] }).goals).toEqual([
      { column: 'Quiz: 1', kind: 'mix', weight: 1 },
      { column: 'Quiz: 1', kind: 'even', weight: 2.5 },
    ]);
  });

  it('tell marks in a header or a value from those between them', () => {
    const roster = rosterOf(4, columnOf('a=b', 'category', ['x=1', 'Law, Ethics', 'Art', 'Art']));
    expect(
      roundFrom({ neverAlone: ['a=b=x=1', 'a=b=art,law, ethics'] }, roster).rules,
    ).toMatchObject([
      { column: 'a=b', values: ['x=1'] },
      { column: 'a=b', values: ['Art', 'Law, Ethics'] },
    ]);
  });

  it.each([
    ['01,Eve Marsh', [0, 4]],
    ['Okafor, Ada,Marsh, Eve', [0, 4]],
    ['Okafor, Ada; Sam Lee (07)', [0, 6]],
  ])('name students as “%s”', (text, students) => {
    expect(roundFrom({ apart: [text] }).rules).toMatchObject([{ students: keys(...students) }]);
  });

  it('take a whole grid by its question, and read it as its header says', () => {
    const columns = [`${BUSY} [Monday]`, `${BUSY} [Tuesday]`];
    expect(roundFrom({ meet: [BUSY], meetSlots: 2 }).rules).toMatchObject([
      { columns, lists: 'busy', slots: 2 },
    ]);
    expect(roundFrom({ meet: [columns[0]], meetLists: 'free' }).rules).toMatchObject([
      { columns: [columns[0]], lists: 'free' },
    ]);
  });

  it('point out a doubtful name until it is confirmed', () => {
    const notices = (confirm) => {
      const classroom = classroomFrom(survey, { requests: [WISHES], confirm });
      return setupNotices(classroom, activeRound(classroom)).join('\n');
    };
    expect(notices([])).toContain('“Sam Lee”, which may be Sam Lee (06) or Sam Lee (07)');
    expect(notices(['Sam Lee=06'])).not.toContain('Sam Lee');
  });

  it.each([
    [{ mix: ['Height:2'] }, 'There is no column “Height”. Choose from “Name”, '],
    [{ mix: ['Major:lots'] }, 'must be a number from 0 to 1000000, not “lots”'],
    [{ mix: ['Major:-1'] }, 'not “-1”'],
    [{ even: ['Student ID'] }, 'cannot be a goal'],
    [{ within: ['Section', 'Major'] }, '--within takes one column'],
    [
      { apart: ['Sam Lee,01'] },
      '“Sam Lee” fits 2 students. Write “Sam Lee (06)” or “Sam Lee (07)”.',
    ],
    [{ apart: ['Eve March,01'] }, 'There is no student “Eve March”. Did you mean “Eve Marsh”?'],
    [{ together: ['01,Ada Okafor'] }, 'needs two different students'],
    [{ pin: ['01'] }, 'as in Ada=2'],
    [{ pin: ['01=4'] }, 'Cannot pin Ada Okafor to Team 4: the teams are numbered from 1 to 3.'],
    [{ pin: ['01=0'] }, 'numbered from 1 to 3'],
    [{ eachTeam: ['Major'] }, 'needs a value too'],
    [{ eachTeam: ['Major=Physic'] }, 'Nobody has “Physic” under “Major”. Did you mean “Physics”?'],
    [{ meetSlots: 2 }, 'need --meet'],
    [{ requests: [WISHES], confirm: ['Tom=01'] }, '“Tom” is not a doubtful name'],
  ])('refuse %j', (flags, message) => {
    expect(() => roundFrom(flags)).toThrow(message);
  });
});
