import { describe, expect, test } from 'vitest';
import { activeRound } from '../../src/classroom/document.ts';
import { checkExport, exportTeams } from '../../src/export/export-teams.ts';
import { changeRound, classFromFixture, classFromText, dealt } from '../support/teams.ts';

const sample = async (name) => dealt(await classFromFixture(`platform/${name}`), 3);
const typed = (text) => dealt(classFromText(text), 2);
const EMAILS = 'Name,Student ID,Email\nAda Obi,01,ada@x.org\nBo Lee,02,bo@x.org\n';

const write = (format, classroom, settings?) =>
  exportTeams(format, classroom, activeRound(classroom), settings);

/** The first two lines of each file. */
async function starts(format, classroom, settings?) {
  const { files } = await write(format, classroom, settings);
  return files.flatMap(({ contents }) => contents.split('\r\n', 2));
}

function renamed(classroom, ...names) {
  const teams = activeRound(classroom).teams.map((team, at) => ({ ...team, name: names[at] }));
  return changeRound(classroom, { teams });
}

describe('Canvas', () => {
  test.each([
    'canvas-gradebook.csv',
    'canvas-gradebook-semicolon-bom.csv',
    'canvas-group-roster.csv',
  ])('gets all three ids from %s', async (name) => {
    expect(await starts('canvas', await sample(name))).toEqual([
      'name,canvas_user_id,user_id,login_id,group_name',
      'Zoë Abernethy,50101,00410027,zabernet,Team 1',
    ]);
  });

  test('is never given an id that it may not know, unless the teacher chooses it', async () => {
    const classroom = typed(EMAILS);
    const refusal = /Canvas ID, SIS ID or login, and this roster has none.*Export the gradebook/;
    await expect(write('canvas', classroom)).rejects.toThrow(refusal);
    await expect(checkExport('canvas', classroom, activeRound(classroom))).rejects.toThrow(refusal);
    expect(await starts('canvas', classroom, { usernameColumn: 'email' })).toEqual([
      'name,login_id,group_name',
      'Ada Obi,ada@x.org,Team 1',
    ]);
    await expect(write('canvas', classroom, { idColumn: 'SIS' })).rejects.toThrow(
      'no column “SIS”',
    );
  });
});

describe('Moodle', () => {
  test('gets members by email where there are no usernames', async () => {
    const classroom = await sample('moodle-participants.csv');
    expect(await starts('moodle', classroom, { course: 'BIO101' })).toEqual([
      'email,course1,group1',
      'zabernet@example.edu,BIO101,Team 1',
    ]);
    expect((await write('moodle', classroom)).notices).toEqual([
      expect.stringContaining('calls the course “Biology”'),
      expect.stringContaining('Match on email address'),
    ]);
  });

  test('prefers usernames, and offers any teacher the empty groups', async () => {
    const classroom = await sample('blackboard-gradecenter.csv');
    expect(await starts('moodle', classroom, { course: 'B' })).toEqual([
      'username,course1,group1',
      'zabernet,B,Team 1',
    ]);
    expect(await starts('moodle-groups', classroom)).toEqual([
      'groupname,groupingname',
      'Team 1,Round 1',
    ]);
  });

  test('is not given a number as a team’s name', async () => {
    await expect(write('moodle', renamed(typed(EMAILS), 'A', '2'))).rejects.toThrow('“Team 2”');
  });
});

test('Blackboard gets groups and then members, tied by codes', async () => {
  const classroom = await sample('blackboard-gradecenter.xls');
  expect(await starts('blackboard', classroom, { groupSet: 'Café 2' })).toEqual([
    'Group Code,Title,Description,Group Set,Self Enroll',
    'Cafe2T01,Team 1,,Café 2,N',
    'Group Code,User Name,Student Id,First Name,Last Name,Group Set',
    'Cafe2T01,zabernet,00410027,Zoë,Abernethy,Café 2',
  ]);
  const [group, , member] = await starts('blackboard-original', classroom);
  expect(group).toBe('Round1T01,Team 1,,Round_1,Y,,N,,,,,');
  expect(member).toBe('Round1T01,zabernet,00410027,Zoë,Abernethy');
});

test('Blackboard’s two files have two names, however long the class’s is', async () => {
  const classroom = { ...(await sample('blackboard-gradecenter.csv')), name: 'x'.repeat(300) };
  expect((await write('blackboard', classroom)).files.map(({ name }) => name)).toEqual([
    `${'x'.repeat(100)} - groups.csv`,
    `${'x'.repeat(100)} - members.csv`,
  ]);
});

test('Brightspace gets bare usernames and the teacher’s codes', async () => {
  const classroom = await sample('brightspace-grades.csv');
  const first = async (groupCodes) => (await starts('brightspace', classroom, { groupCodes }))[0];
  expect(await first('G_##')).toBe('ENROLL,zabernet,,,G_01');
  expect(await first('red, green, blue')).toBe('ENROLL,zabernet,,,red');
  await expect(first('red, green')).rejects.toThrow('3 in all, not 2');
  await expect(first('red, red, blue')).rejects.toThrow('given twice');
  expect((await write('brightspace', classroom)).notices[0]).toContain('TEAM_1, TEAM_2 and TEAM_3');
});

test('Zoom gets rooms and addresses, and a warning past its limits', async () => {
  expect(await starts('zoom', typed(EMAILS))).toEqual([
    'Pre-assign Room Name,Email Address',
    'Team 1,ada@x.org',
  ]);
  const many = Array.from({ length: 1001 }, (_, at) => `s${at}@x.org`).join('\n');
  expect((await write('zoom', typed(`Email\n${many}`))).notices[0]).toContain('1,000 people');
});

test('CATME gets names that it accepts', async () => {
  const header = 'Name,Student ID,Email\n';
  const classroom = typed(
    `${header}"da Silva Wolfeschlegelstein, Ana",01,a@x.org\n"O’Neil, Bo",02,b@x.org\n`,
  );
  const { files, notices } = await write('catme', classroom);
  expect(files[0].contents).toBe(
    "first,last,email,id,team\r\nAna,da Silva Wolfeschleg,a@x.org,01,Team 1\r\nBo,O'Neil,b@x.org,02,Team 2\r\n",
  );
  expect(notices[0]).toContain('shortened or simplified');
  await expect(write('catme', typed(EMAILS.replace('Bo Lee', 'Bo')))).rejects.toThrow('for Bo.');
});

test.each([
  ['Nombre,Primer apellido,Segundo apellido', 'Ana,Ruiz,Paz', 'Ana,Ruiz Paz'],
  ['Voornaam,Tussenvoegsel,Achternaam', 'Jan,van der,Berg', 'Jan,van der Berg'],
  ['Full name,First name,Last name', 'Bo Lee,,Lee', 'Bo,Lee'],
])('a platform gets the whole of a name from %s', async (header, cells, name) => {
  const classroom = typed(
    `Student ID,Email,${header}\n01,a@x.org,${cells}\n02,b@x.org,Cy,de,Marsh\n`,
  );
  expect((await starts('catme', classroom))[1]).toBe(`${name},a@x.org,01,Team 1`);
});

describe('a platform file is refused', () => {
  test('with which id is missing, for whom, and how to get it', async () => {
    await expect(write('zoom', typed(EMAILS.replace('bo@x.org', '')))).rejects.toThrow(
      'Zoom needs each student’s email address, and there is none for Bo Lee. Join a file',
    );
    await expect(write('blackboard', typed(EMAILS))).rejects.toThrow(/username.*Download the/);
  });

  test('when an id is shared or could run as a formula', async () => {
    await expect(write('zoom', typed(EMAILS.replace('bo@', 'ADA@')))).rejects.toThrow(
      'Ada Obi and Bo Lee have the same email address',
    );
    await expect(write('catme', typed(EMAILS.replace('02', '=A1')))).rejects.toThrow(
      '“=A1” cannot be the student id of Bo Lee',
    );
  });

  test('when teams share a name, or one could run as a formula', async () => {
    const classroom = typed(EMAILS);
    await expect(write('zoom', renamed(classroom, 'Red', 'red'))).rejects.toThrow('merge them');
    await expect(write('zoom', renamed(classroom, 'Red', '=B'))).rejects.toThrow('formula');
  });
});
