import { expect, test } from 'vitest';
import { motley, scratchFile } from '../support/motley.ts';
import { workbookOf } from '../support/rosters.ts';

const CANVAS = 'test/fixtures/rosters/platform/canvas-gradebook.csv';
const SURVEY = 'test/fixtures/rosters/platform/microsoft-forms.xlsx';
const inspect = (...args: string[]) => JSON.parse(motley('inspect', '--json', ...args).stdout);
const names = (...args: string[]) =>
  inspect(...args).students.map(({ name }: { name: string }) => name);

test('the JSON has the promised shape', () => {
  const { students, columns, notices } = inspect(
    scratchFile('a.csv', 'Name,ID, Quiz ,__proto__\nZoë O,007,8.5,a\nBo L,008,,b\nAverage,,8.5,'),
  );
  expect(students[0]).toEqual({
    name: 'Zoë O',
    id: '007',
    email: null,
    values: JSON.parse('{"Name":"Zoë O","ID":"007","Quiz":8.5,"__proto__":"a"}'),
  });
  expect(students[1].values.Quiz).toBeNull();
  expect(columns[2]).toMatchObject({ header: 'Quiz', kind: 'number' });
  expect(notices).toEqual(['Skipped row 4: Average']);
});

test('the text gives the same account', () => {
  const { status, stdout } = motley('inspect', CANVAS);
  expect(status).toBe(0);
  expect(stdout).toMatch(/24 students.*Current Score +number +main grade, mixed by default/s);
  for (const notice of inspect(CANVAS).notices) expect(stdout).toContain(notice);
});

test('flags correct the reading', () => {
  const file = scratchFile(
    'a.txt',
    Buffer.from('x#y\nName#Room#Size\nPe\xF1a#1#S\nBo#2#L\nCy#2#M', 'latin1'),
  );
  const { students, columns } = inspect(
    file,
    '--separator',
    '#',
    '--header-row',
    '2',
    '--encoding',
    'windows-1250',
    '--kind',
    'room=number',
    '--order',
    'Size=S,M,L',
    '--skip-row',
    '5',
  );
  expect(students.map(({ values }: { values: object }) => Object.values(values))).toEqual([
    ['Peńa', 1, 'S'],
    ['Bo', 2, 'L'],
  ]);
  expect(columns[2].levels).toEqual(['S', 'L']);
});

test('a sheet can be chosen and a row kept', () => {
  expect(
    names(
      scratchFile('a.xlsx', workbookOf({ A: [['Name'], ['Ada O']], B: [['Name'], ['Bo L']] })),
      '--sheet',
      'B',
    ),
  ).toEqual(['Bo L']);
  expect(names(CANVAS, '--keep-row', '28').at(-1)).toBe('Test Student');
});

test('a survey can be joined', () => {
  expect(inspect(CANVAS, '--join', SURVEY).students[0]).toMatchObject({
    email: 'zabernet@example.edu',
    values: { Gender: 'Woman' },
  });
});

test.each([
  [['missing.csv'], /no such file/],
  [['test/fixtures/rosters/awkward/open-quote.csv'], /open-quote.csv: .*line 3/],
  [[CANVAS, '--kind', 'Height=number'], /no column called “Height”/],
  [[CANVAS, '--kind', 'Section=colour'], /KIND is one of/],
  [[CANVAS, '--header-row', '99'], /Row 99/],
  [[CANVAS, '--sheet', '2'], /--sheet/],
  [[SURVEY, '--separator', ';'], /--separator/],
  [[CANVAS, '--join', 'test/fixtures/rosters/awkward/ticks.csv'], /No row of ticks.csv/],
])('%j is refused', (args, message) => {
  const { status, stdout, stderr } = motley('inspect', ...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
