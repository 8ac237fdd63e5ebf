import { describe, expect, test } from 'vitest';
import { joinRosters } from '../../src/roster/edit/join.ts';
import { matchStudents } from '../../src/roster/match-students.ts';
import {
  accountIn,
  columnIn,
  fromLines,
  namesIn,
  readFixture,
  readRosterText,
} from '../support/rosters.ts';

function pairs(left: string, right: string) {
  return matchStudents(fromLines(left), fromLines(right)).matches.map(
    (match) => `${match.left}-${match.right} ${match.by}`,
  );
}

describe('matching', () => {
  test.each<[string, string, string, string[]]>([
    ['ids that lost their zeros', 'ID\n007\n008', 'Student ID\n8\n7', ['0-1 id', '1-0 id']],
    ['emails in any case', 'Email\nA@x.edu', 'Email\na@X.edu', ['0-0 email']],
    ['a login and its address', 'Username\nada\nbo', 'Email\nbo@x.edu', ['1-0 id']],
    ['names in any order, without accents', 'Name\n"Peña, José"', 'Name\njose pena', ['0-0 name']],
    ['never between namesakes', 'Name\nSam Lee\nSam Lee', 'Name\nSam Lee', []],
    [
      'the namesake who is left',
      'Name,Email\nSam Lee,a@x.edu\nSam Lee,b@x.edu',
      'Name,Email\nSam Lee,\nSam Lee,a@x.edu',
      ['0-1 email', '1-0 name'],
    ],
    [
      'never namesakes with different ids',
      'Name,ID\nAda O,1\nSam Lee,2',
      'Name,ID\nAda O,1\nSam Lee,3',
      ['0-0 id'],
    ],
    [
      'never a namesake with another address',
      'Name,Email\nSam Lee,a@x.edu\nSam Lee,b@x.edu',
      'Name,Email\nSam Lee,a@x.edu\nSam Lee,c@x.edu',
      ['0-0 email'],
    ],
    [
      'a student who mistyped their id in a survey',
      'Name,ID\nAda O,1\nBo L,2',
      'Timestamp,Name,ID\n1/1/25,Ada O,1\n1/1/25,Bo L,22',
      ['0-0 id', '1-1 name'],
    ],
    [
      'a student who answered from home',
      'Name,Email\nSam Lee,a@x.edu',
      'Name,Email\nSam Lee,sam@home.org',
      ['0-0 name'],
    ],
    [
      'not by two unrelated numberings',
      'ID,Name\n1,Ada O\n2,Bo L',
      'ID,Name\n1,Bo L\n2,Ada O',
      ['0-1 name', '1-0 name'],
    ],
    [
      'not by an id that is a classmate’s',
      'ID,Name\n1,Ada O\n2,Bo L\n3,Cy M\n4,Dee H',
      'ID,Name\n1,Ada O\n2,Bo L\n4,Cy M',
      ['0-0 id', '1-1 id'],
    ],
    ['not by position', 'Age\n15\n16', 'Mark\n1\n2', []],
    [
      'repeated ids by the rest of the row',
      'ID,Course\n7,A\n7,B',
      'ID,Course\n7,B\n7,A',
      ['0-1 id', '1-0 id'],
    ],
    [
      'identical rows of a file without names',
      'Age,Mark\n15,1\n16,2',
      'Age,Mark\n16,2\n17,3',
      ['1-0 row'],
    ],
  ])('%s', (_, left, right, expected) => expect(pairs(left, right)).toEqual(expected));
});

describe('joining', () => {
  const roster = fromLines('First name,Last name,Mark', 'Ada,O,1', 'Bo,L,2', 'Cy,M,3');
  const survey = fromLines(
    'Name,Email,Mark,Drives',
    'Ada O,a@x.edu,9,x',
    'Bob L,b@x.edu,8,',
    'Dee van H,d@x.edu,7,x',
  );
  const { matches } = matchStudents(roster, survey);

  test('a survey goes onto a gradebook, namesakes included', async () => {
    const [grades, answers] = await Promise.all(
      ['canvas-gradebook.csv', 'google-forms-direct.csv'].map((file) =>
        readFixture(`platform/${file}`),
      ),
    );
    const joined = joinRosters(grades, answers, {
      matches: matchStudents(grades, answers).matches,
      added: [],
    });
    expect(
      joined.students.filter(({ name }) => name === 'Sam Lee').map(({ email }) => email),
    ).toEqual(['slee@example.edu', 'slee2@example.edu']);
    expect(joined.columns.slice(grades.columns.length).map(({ kind }) => kind)).toEqual([
      'email',
      'category',
      'category',
      'number',
      'multi',
      'multi',
    ]);
    expect(accountIn(joined)).toContain('24 of 24 students matched');
  });

  test('it says who did not answer and which rows matched nobody', () => {
    const joined = joinRosters(roster, survey, { matches, added: [] });
    expect(accountIn(joined)).toMatch(
      /Not in “class.csv”: Bo L and Cy M\n.*Bob L \(row 3\) and Dee van H \(row 4\)/,
    );
    expect(columnIn(joined, 'Mark (2)').values).toEqual([9, null, null]);
  });

  test('a student who did not answer has not said no', () => {
    const joined = joinRosters(roster, survey, {
      matches: [...matches, { left: 1, right: 1 }],
      added: [],
    });
    expect(columnIn(joined, 'Drives').values).toEqual(['x', 'No', null]);
  });

  test('the teacher’s verdicts are followed', () => {
    const joined = joinRosters(roster, survey, {
      matches: [...matches, { left: 1, right: 1 }],
      added: [2],
    });
    expect(namesIn(joined)).toEqual(['Ada O', 'Bo L', 'Cy M', 'Dee van H']);
    expect(joined.students.map(({ email }) => email)).toEqual([
      'a@x.edu',
      'b@x.edu',
      null,
      'd@x.edu',
    ]);
  });

  test('joining late answers fills the same columns', () => {
    const first = joinRosters(roster, survey, { matches, added: [] });
    const late = fromLines('Name,Email,Mark,Drives', 'Cy M,c@x.edu,5,x');
    const second = joinRosters(first, late, {
      matches: matchStudents(first, late).matches,
      added: [],
    });
    expect(second.columns).toHaveLength(first.columns.length);
    expect(columnIn(second, 'Mark (2)').values).toEqual([9, null, 5]);
    expect(accountIn(second)).not.toContain('replaced');
  });

  test('answers that another file replaces are pointed out', () => {
    const first = joinRosters(roster, survey, { matches, added: [] });
    const quiz = readRosterText('Name,Mark\nAda O,4\nCy M,5', 'quiz.csv');
    const second = joinRosters(first, quiz, { ...matchStudents(first, quiz), added: [] });
    expect(second.source.joins[1].notes).toContainEqual({
      text: expect.stringContaining('“quiz.csv” replaced 1 earlier answer in “Mark (2)”'),
      doubt: true,
    });
  });
});
