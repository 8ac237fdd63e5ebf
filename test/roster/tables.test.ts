import { describe, expect, test } from 'vitest';
import { accountIn, columnIn, fromLines, namesIn } from '../support/rosters.ts';

const read = (text: string) => fromLines(text);
const THREE = ['Ada Okafor', 'Bo Lind', 'Cy Marsh'];

describe('the same three students are found with', () => {
  test.each(
    Object.entries({
      tabs: 'Name\tMark\nAda Okafor\t1\nBo Lind\t2\nCy Marsh\t3',
      bars: 'Name|Mark\nAda Okafor|1\nBo Lind|2\nCy Marsh|3',
      colons: '"First name":Surname:Groups\nAda:Okafor:"A, B"\nBo:Lind:A\nCy:Marsh:B',
      'runs of spaces': 'Name        Mark\nAda Okafor  1\nBo Lind     2\nCy Marsh    3',
      'semicolons, commas in every name and a short row':
        'Name;Mark;Lab\nOkafor, Ada;1,5;A\nLind, Bo;2,5\nMarsh, Cy;3,5;B',
      'semicolons and no header': 'Okafor, Ada;1,5\nLind, Bo;2,5\nMarsh, Cy;3,5',
      'commas and lists with semicolons':
        'Name,Days\nAda Okafor,Mon;Tue\nBo Lind,Mon;Wed\nCy Marsh,Tue;Wed',
      'a space after each comma': 'Mark, Name\n1, "Okafor, Ada"\n2, "Lind, Bo" \n3, "Marsh, Cy"',
      'an unquoted comma in each name': 'Name,Mark\nOkafor, Ada,1\nLind, Bo,2\nMarsh, Cy,3',
      'a quoted sep= line': '"sep=|"\nName|Mark\nAda Okafor|1\nBo Lind|2\nCy Marsh|3',
      'no-break and zero-width spaces':
        '\uFEFF\uFEFFName\u00A0,Mark\nAda\u00A0Okafor,1\n\u200BBo  Lind,2\nCy Marsh ,3\n\u001A',
      'a header over bare names': 'Name\nOkafor, Ada\nLind, Bo\nMarsh, Cy',
      'a title over bare names': 'Period 3, autumn 2025\n\nStudent\nAda Okafor\nBo Lind\nCy Marsh',
      'only a title over bare names': 'Period 3\nAda Okafor\nBo Lind\nCy Marsh',
      'bare names': 'Ada Okafor\nBo Lind\nCy Marsh\n',
      'numbered names': '1. Ada Okafor\n2. Bo Lind\n3. Cy Marsh',
      'bulleted names': '• Ada Okafor\n• Bo Lind\n• Cy Marsh',
      'names on one line': 'Ada Okafor, Bo Lind, Cy Marsh',
      'no header':
        'Ada Okafor,ada@example.edu,71\nBo Lind,bo@example.edu,88\nCy Marsh,cy@example.edu,64',
      'no header and only text': 'Ada Okafor,Biology\nBo Lind,Physics\nCy Marsh,Biology',
      'no header and spaces after commas':
        'Ada Okafor, Biology\nBo Lind, Physics\nCy Marsh, Biology',
      'no header and a role': 'Ada Okafor,Student,1\nBo Lind,Student,2\nCy Marsh,Student,3',
      'no header and split names': 'Ada,Okafor,71\nBo,Lind,88\nCy,Marsh,64',
      'headers in an unknown language': 'Hallgató,Jegy\nAda Okafor,1\nBo Lind,2\nCy Marsh,3',
      'years as headers': 'Name,2024,2025\nAda Okafor,1,2\nBo Lind,2,3\nCy Marsh,3,4',
      'labelled titles':
        'Course:,Biology\nTeacher name:,Ms Roe\nName,Mark\nAda Okafor,1\nBo Lind,2\nCy Marsh,3',
      'a full title row with a date':
        'Biology,Room 4,2025-09-01\nName,Mark,Lab\nAda Okafor,1,A\nBo Lind,2,B\nCy Marsh,3,A',
      'an empty first column': ',Name,Mark\n,Ada Okafor,1\n,Bo Lind,2\n,Cy Marsh,3',
      'no header over the names': ',Quiz,Essay\nAda Okafor,1,2\nBo Lind,2,3\nCy Marsh,3,4',
      'a header in two tiers': 'Name,Quizzes,\n,One,Two\nAda Okafor,1,2\nBo Lind,2,3\nCy Marsh,3,4',
      'a repeated header': 'Name,Mark\nAda Okafor,1\nName,Mark\nBo Lind,2\nCy Marsh,3',
      'headings between rows':
        'Name,Mark\nPeriod 1,\nAda Okafor,1\nPeriod 2,\nBo Lind,2\nCy Marsh,3',
      'lettered headings between rows':
        'Name,Mark\nSection A,\nAda Okafor,1\nSection B,\nBo Lind,2\nCy Marsh,3',
      'a count of students': 'Name,Mark\nAda Okafor,1\nBo Lind,2\nCy Marsh,6\nNumber of students,3',
      'a Polish summary': 'Imię;Nazwisko;Ocena\nAda;Okafor;1\nBo;Lind;2\nCy;Marsh;3\nŚrednia;;2',
      'Markdown’s rules and fences':
        '```\n| Name | Mark |\n| --- | --: |\n| Ada Okafor | 1 |\n| Bo Lind | 2 |\n| Cy Marsh | 3 |\n```',
      'an email’s recipients': '"Okafor, Ada" <ada@x.edu>, Bo Lind <bo@x.edu>; Cy Marsh <cy@x.edu>',
      'a teacher among them':
        'Name,Role\nAda Okafor,Student\nDi Roe,Teacher\nBo Lind,Student\nCy Marsh,Student',
      'a footer': 'Name,Mark\nAda Okafor,1\nBo Lind,2\nCy Marsh,3\n\nPrinted 4 March',
      'several summary rows':
        'Name,Mark\nAda Okafor,1\nBo Lind,2\nCy Marsh,6\nMean,3\nMax,6\nMin,1\nTotal: 3 students,',
      'a French summary':
        'Nom;Prénom;Note\nOkafor;Ada;1\nLind;Bo;2\nMarsh;Cy;3\nMoyenne de la classe;;2',
      'a summary under the ids':
        'ID,Name,Mark\n1,Ada Okafor,1\n2,Bo Lind,2\n3,Cy Marsh,3\nTotal,3,6',
      'an unlabelled average': 'Name,Mark\nAda Okafor,1\nBo Lind,2\nCy Marsh,6\n,3',
      'an unlabelled total': 'Name,Mark\nAda Okafor,1\nBo Lind,2\nCy Marsh,6\n,9',
      'a row of maximum marks': 'Name,Mark\nOut of,10\nAda Okafor,1\nBo Lind,2\nCy Marsh,6',
    }),
  )('%s', (_, text) => expect(namesIn(read(text))).toEqual(THREE));
});

describe('a student is kept who', () => {
  test.each([
    ['is called Max', 'Name,Mark\nAda,1\nBo,2\nMax,7', 'Max'],
    ['is called Max and came top', 'Name,Mark\nAda,1\nBo,7\nMax,7', 'Max'],
    ['is called Min, in a bare list', 'Ada\nBo\nMin', 'Min'],
    ['is called Max Sum', 'Name,Mark\nAda Okafor,1\nBo Lind,2\nMax Sum,7', 'Max Sum'],
    [
      'is called Mean and has an email',
      'Name,Email,Mark\nAda O,a@x.edu,1\nBo L,b@x.edu,3\nMean,m@x.edu,2',
      'Mean',
    ],
    [
      'has the surname Total',
      'Last name,First name,Mark\nLind,Bo,1\nMarsh,Cy,2\nTotal,Ada,3',
      'Ada Total',
    ],
    ['is called Total, amid the list', 'Name,Mark\nAda O,1\nTotal,5\nBo L,3', 'Total'],
    [
      'has only a name',
      'Name,Email,Mark\nAda O,a@x.edu,1\nBo L,b@x.edu,3\nMaría de la Cruz Pérez,,',
      'María de la Cruz Pérez',
    ],
    ['is called Mark and heads a bare list', 'Mark Roe\nAda Okafor\nBo Lind', 'Mark Roe'],
    ['is called Mark and heads a list by surname', 'Roe, Mark\nOkafor, Ada\nLind, Bo', 'Mark Roe'],
    ['has no name', 'Name,Mark\nAda O,1\n,5\nBo L,3', 'Student 2'],
  ])('%s', (_, text, name) => {
    expect(namesIn(read(text))).toHaveLength(3);
    expect(namesIn(read(text))).toContain(name);
  });
});

describe('among first names', () => {
  const marks = (rows: string) => fromLines('Name,Mark', ...rows.split(' '));
  const SUSPECT = 'perhaps a summary';

  test.each([
    ['Ada,2 Min,9 Max,7 Bo,4 Mean,5.5', 'Ada Min Max Bo'],
    ['Max,7 Ada,2 Min,9 Bo,4 Sum,22', 'Max Ada Min Bo'],
    ['Ada,2 Bo,8 Min,5 Max,3 Mean,4.5', 'Ada Bo Min Max'],
    ['Ada,2 Max,9 Bo,4 ,5', 'Ada Max Bo'],
    ['Ada,2 Bo,8 Cy,5 Min,2 Max,8 Mean,5', 'Ada Bo Cy'],
  ])('the students of %s are %s', (rows, names) =>
    expect(namesIn(marks(rows)).join(' ')).toBe(names),
  );

  test.each([
    ['Ada,2 Min,9 Max,7 Bo,4 Mean,5', 'Mean'],
    ['Ada,2 Bo,4 Cy,4 Mode,4', 'Mode'],
    ['Ada,2 Bo,4 Average,3 Cy,7 Di,9', 'Average'],
    ['Max,10 Ada,2 Bo,4', 'Max'],
  ])('%s keeps %s, and says that it may be no student', (rows, name) =>
    expect(accountIn(marks(rows))).toContain(`${SUSPECT} of the others: “${name}”`),
  );

  test.each([
    'Name,Mark\nAda,2\nMax,9\nMin,1\nBo,4',
    'Name,Mark,Major\nAda,2,Art\nBo,4,Law\nMax,9,Art',
    'Name,Mark,ID\nAda,2,01\nBo,4,02\nMean,3,03',
    'Ada\nBo\nMin',
  ])('nobody is suspected in %j', (text) => expect(accountIn(read(text))).not.toContain(SUSPECT));
});

test('repeated and empty headers get names of their own', () => {
  const roster = read('Name, Quiz ,quiz,,Quiz (2),__proto__\nAda O,1,2,3,4,5');
  expect(roster.columns.map(({ header }) => header)).toEqual([
    'Name',
    'Quiz',
    'quiz (3)',
    'Column 4',
    'Quiz (2)',
    '__proto__',
  ]);
  expect(roster.columns.map(({ values }) => values[0])).toEqual(['Ada O', 1, 2, 3, 4, 5]);
});

test('rows that are too long or too short are named, and lose no cell', () => {
  const roster = read('Name,Major,Mark\nAda O,Law,1\nBo L,Art,Design,2\nCy M,Law');
  expect(accountIn(roster)).toMatch(/Row 3 has more cells.*Row 4 has fewer cells/s);
  expect(columnIn(roster, 'Column 4').cells).toEqual(['', '2', '']);
});

test('titles and a header alone are no student', () => {
  expect(() => read('Chemistry,,\nPrinted 4 March,,\n,,\nName,Score,Lab')).toThrow(/no students/i);
});

test('two stray quotes that swallow rows are pointed out', () => {
  expect(accountIn(read('Name,Mark\nAda O,1\n"Bo L,2\nCy M,3\nDee H",4'))).toMatch(
    /stray quotation mark/,
  );
});

test('guards against spreadsheets are taken off', () => {
  const roster = read("Name,ID\n'=1+1,=\"007\"\n't Hart,'008");
  expect(roster.students.map(({ name, id }) => [name, id])).toEqual([
    ['=1+1', '007'],
    ["'t Hart", '008'],
  ]);
});

describe('repeats', () => {
  const survey = (...rows: string[]) => fromLines('Timestamp,Email,Name,Mark', ...rows);

  test('a survey keeps the latest by its time, not its row', () => {
    const roster = survey('2/10/2025 9:00:00,A@x.edu,Ada O,2', '30/9/2025 9:00:00,a@x.edu,Ada O,1');
    expect(columnIn(roster, 'Mark').values).toEqual([2]);
  });

  test('a month may be in words', () => {
    const roster = survey('2 Oct 2025 09:00,a@x.edu,Ada O,2', '30 Sep 2025 09:00,a@x.edu,Ada O,1');
    expect(columnIn(roster, 'Mark').values).toEqual([2]);
  });

  test('an afternoon is later than a morning', () => {
    const roster = survey(
      '2025/09/08 1:00:00 PM GMT,a@x.edu,Ada O,2',
      '2025/09/08 11:00:00 AM GMT,a@x.edu,Ada O,1',
    );
    expect(columnIn(roster, 'Mark').values).toEqual([2]);
  });

  test.each([
    ['one name', '1/1/2025,a@x.edu,Sam Lee,1', '2/1/2025,b@x.edu,Sam Lee,2'],
    ['one name and no email', '1/1/2025,,Sam Lee,1', '2/1/2025,,Sam Lee,2'],
    ['one address', '1/1/2025,home@x.edu,Ada O,1', '2/1/2025,home@x.edu,Bo L,2'],
  ])('two people with %s both stay', (_, ...rows) =>
    expect(survey(...rows).students).toHaveLength(2),
  );

  test('a change of name between submissions is pointed out', () => {
    const roster = survey('1/1/2025,a@x.edu,Liz Roe,1', '2/1/2025,a@x.edu,Elizabeth Roe,2');
    expect(roster.source.skipped).toMatchObject([{ row: 2, doubt: true }]);
  });

  test('a response with no answers is nobody', () => {
    const roster = survey('1/1/2025,a@x.edu,Ada O,1', '2/1/2025,,,', '3/1/2025,b@x.edu,Bo L,1');
    expect(accountIn(roster)).toContain('Skipped row 3: a response with no answers');
  });

  test('a survey is known when its columns have been moved', () => {
    expect(
      fromLines('Name,Email,Timestamp', 'Ada O,a@x.edu,1/1/2025', 'Ada O,a@x.edu,2/1/2025')
        .students,
    ).toMatchObject([{ row: 3 }]);
  });

  test('anonymous answers all stay', () => {
    const roster = fromLines(
      'ID,Start time,Completion time,Email,Name,Mark',
      '1,9/8/25,9/8/25,anonymous,,1',
      '2,9/8/25,9/8/25,anonymous,,2',
    );
    expect(namesIn(roster)).toEqual(['Student 1', 'Student 2']);
  });

  test('outside a survey a repeated id is reported and kept', () => {
    const roster = read('ID,Name\n7,Ada O\n7,Ada O');
    expect(roster.students).toHaveLength(2);
    expect(accountIn(roster)).toContain('has the id “7”');
  });
});

test('Qualtrics’s older export has two header rows', () => {
  const roster = fromLines(
    'V1,V8,V9,Q1,Q2',
    'ResponseID,StartDate,EndDate,Your name,Major',
    'R_1,2025-01-01,2025-01-01,Ada O,Law',
    'R_2,2025-01-01,2025-01-01,Bo L,Art',
  );
  expect([roster.platform, ...namesIn(roster)]).toEqual(['qualtrics', 'Ada O', 'Bo L']);
});
