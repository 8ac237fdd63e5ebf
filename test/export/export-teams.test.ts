import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import { activeRound } from '../../src/classroom/document.ts';
import { exportTeams } from '../../src/export/export-teams.ts';
import { FORMATS } from '../../src/export/formats.ts';
import { guardFormula, unguardFormula } from '../../src/roster/formula-guard.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import {
  changeRound,
  classFromFixture,
  classFromText,
  dealt,
  withLineups,
} from '../support/teams.ts';

const SMALL = 'Name,Student ID,Grade,Major\nZoë A,007,70,Art\nBo L,008,81,Art\nCy M,009,64,Law\n';

const write = (format, classroom, settings?) =>
  exportTeams(format, classroom, activeRound(classroom), settings);

async function contentsOf(format, classroom, settings?) {
  return (await write(format, classroom, settings)).files[0].contents;
}

async function readBack(format, classroom, settings?) {
  const contents = await contentsOf(format, classroom, settings);
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  return readRoster(bytes, `again.${format}`);
}

describe('the full CSV', () => {
  test('has a byte-order mark, the cells as they were, and then Team', async () => {
    const { files, notices } = await write('csv', dealt(classFromText(SMALL), 2));
    expect(files[0].name).toBe('Biology - teams.csv');
    expect(files[0].contents).toBe(
      '\ufeffName,Student ID,Grade,Major,Team\r\nZoë A,007,70,Art,Team 1\r\n' +
        'Bo L,008,81,Art,Team 2\r\nCy M,009,64,Law,Team 1\r\n',
    );
    expect(notices).toEqual([]);
  });

  test('keeps students without a team, and says so', async () => {
    const classroom = withLineups(classFromText(SMALL), [[0, 1]]);
    const { files, notices } = await write('csv', classroom);
    expect(files[0].contents).toContain('Cy M,009,64,Law,\r\n');
    expect(notices).toEqual(['Cy M has no team, so their Team is blank.']);
    expect((await write('list', classroom)).notices).toEqual([
      'Cy M has no team, and is left out.',
    ]);
  });

  test('never has two columns of one name', async () => {
    const classroom = dealt(classFromText('Name,Earlier team,team\nAda O,A,X\nBo L,B,Y\n'), 1);
    expect(await contentsOf('csv', classroom)).toContain('Name,Earlier team,Earlier team 2,Team\r');
  });

  test('takes another separator, and refuses one that is none', async () => {
    const classroom = dealt(classFromText('Name;Mark\nAda O;8,5\nBo L;7\n'), 1);
    expect(await contentsOf('csv', classroom, { separator: ';' })).toContain('Ada O;"8,5";Team 1');
    await expect(write('csv', classroom, { separator: 'x' })).rejects.toThrow('separator');
  });

  test('guards formulas and leaves negative numbers alone', async () => {
    const csv = await contentsOf(
      'csv',
      dealt(await classFromFixture('awkward/text-stays-text.csv'), 2),
    );
    const rows = Papa.parse(csv).data;
    expect(rows[1]).toEqual(["'=1+1", '-5', "'=SUM(1,2)\nsecond line", 'Team 1']);
    expect(rows[2][2]).toBe("'@home");
    expect(rows[3].slice(1, 3)).toEqual(['-0.5', "'+1 555 0100"]);
  });
});

describe('the workbook', () => {
  test('keeps ids as text and sums up each team', async () => {
    const goals = ['Grade', 'Major'].map((column) => ({ column, kind: 'mix' as const, weight: 1 }));
    const bytes = await contentsOf('xlsx', changeRound(dealt(classFromText(SMALL), 2), { goals }));
    const [students, teams] = await readWorkbook(bytes.buffer);
    expect(students.data[1]).toEqual(['Zoë A', '007', 70, 'Art', 'Team 1']);
    expect(teams.data).toEqual([
      ['Team', 'Size', 'Members', 'Grade (average)', 'Major (make-up)'],
      ['Team 1', 2, 'Zoë A, Cy M', 67, 'Art (1), Law (1)'],
      ['Team 2', 1, 'Bo L', 81, 'Art (1)'],
    ]);
  });

  test('holds no formula, and survives words that objects inherit', async () => {
    const classroom = dealt(classFromText('Name,__proto__\n=1+1,constructor\nBo L,toString\n'), 1);
    const bytes = await contentsOf('xlsx', classroom);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
    expect((await readWorkbook(bytes.buffer))[0].data).toEqual([
      ['Name', '__proto__', 'Team'],
      ['=1+1', 'constructor', 'Team 1'],
      ['Bo L', 'toString', 'Team 1'],
    ]);
  });
});

test('what students see holds names and teams and nothing else', async () => {
  const classroom = dealt(classFromText(SMALL), 2);
  expect(await contentsOf('list', classroom)).toBe(
    '\ufeffName,Team\r\nZoë A,Team 1\r\nCy M,Team 1\r\nBo L,Team 2\r\n',
  );
  expect(await contentsOf('text', classroom)).toBe('Team 1\nZoë A\nCy M\n\nTeam 2\nBo L\n');
});

test('a list warns when ids stand in for names', async () => {
  const classroom = dealt(classFromText('Student ID,Grade\ns001,70\ns002,60\n'), 1);
  expect((await write('list', classroom)).notices[0]).toContain('an id or email address stands in');
});

test('a list warns when students share a name', async () => {
  const classroom = dealt(classFromText('Name,Grade\nSam Lee,70\nSam Lee,60\n'), 2);
  expect((await write('text', classroom)).notices[0]).toContain('is called Sam Lee, so');
});

test('an unknown format lists the known ones, and most formats need teams', async () => {
  await expect(write('pdf', classFromText(SMALL))).rejects.toThrow('csv, xlsx, list');
  await expect(write('list', classFromText(SMALL))).rejects.toThrow('Form teams first');
});

test('a file name is safe on every system', async () => {
  const classroom = { ...dealt(classFromText(SMALL), 1), name: '../7B: "Art"/Law?' };
  expect((await write('csv', classroom)).files[0].name).toBe('7B Art Law - teams.csv');
});

test.each(FORMATS.map(({ name }) => name).filter((name) => name !== 'xlsx'))(
  'no cell of %s runs as a formula',
  async (format) => {
    const roster = 'First name,Last name,Username,SIS Login ID,Student ID,Email\n';
    const classroom = dealt(
      classFromText(`${roster}=A1,@B,al,al,01,a@x.org\n-C,+D,cd,cd,02,c@x.org\n`),
      1,
    );
    const { files } = await write(format, classroom);
    const cells = files.flatMap(({ contents }) =>
      Papa.parse(contents, { delimiter: ',' }).data.flat(),
    );
    expect(cells.length).toBeGreaterThan(2);
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  },
);

describe('export, then import', () => {
  const odd = fc.constantFrom(...'=+-@\'",;:|\t\n #<&éß王ع', '＝', '😀', '__proto__', '007', '1e5');
  const scrap = fc.array(fc.oneof(odd, fc.constantFrom(...'abcXYZ')), { maxLength: 5 });
  const cell = scrap.map((parts) => parts.join(''));
  const student = fc.record({ name: cell, note: cell, grade: fc.integer({ min: -50, max: 100 }) });
  const ways = fc.constantFrom(['csv', ','], ['csv', ';'], ['csv', '\t'], ['xlsx', ',']);

  test('the guard is undone exactly', () => {
    fc.assert(
      fc.property(cell, (text) => unguardFormula(guardFormula(text)) === text),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('gives back the same students, cells and teams', async () => {
    const property = fc.asyncProperty(
      fc.array(student, { minLength: 2, maxLength: 9 }),
      ways,
      async (students, [format, separator]) => {
        const rows = students.map(({ name, note, grade }, at) =>
          [`${name}Lee`, `00${at}7`, `${grade}`, note].map(guardFormula),
        );
        const text = Papa.unparse([['Name', 'Student ID', 'Grade', 'Notes'], ...rows], {
          quotes: true,
        });
        const classroom = dealt(classFromText(text), 2);
        const again = await readBack(format, classroom, { separator });
        expect(classroom.roster.students).toHaveLength(students.length);
        const people = (roster) => roster.students.map(({ name, id }) => [name, id]);
        expect(people(again)).toEqual(people(classroom.roster));
        // A workbook's cell that holds only white space reads as empty.
        const cellsOf = ({ cells }) => cells.map((text) => (text.trim() === '' ? '' : text));
        expect(again.columns.map(cellsOf)).toEqual([
          ...classroom.roster.columns.map(cellsOf),
          students.map((_, at) => `Team ${(at % 2) + 1}`),
        ]);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 200 });
  });

  const samples = ['platform', 'awkward'].flatMap((folder) =>
    readdirSync(`test/fixtures/rosters/${folder}`)
      .filter((name) => !/expected|header-only|open-quote/.test(name))
      .flatMap((name) => ['csv', 'xlsx'].map((format) => [`${folder}/${name}`, format])),
  );

  test.each(samples)('gives back the students of %s through %s', async (path, format) => {
    const classroom = dealt(await classFromFixture(path), 2);
    const people = ({ students }) => students.map(({ name, id, email }) => [name, id, email]);
    expect(people(await readBack(format, classroom))).toEqual(people(classroom.roster));
  });
});
