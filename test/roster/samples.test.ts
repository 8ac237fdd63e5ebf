import { describe, expect, test } from 'vitest';
import { accountIn, columnIn, fixtureBytes, namesIn, readFixture } from '../support/rosters.ts';

const expected = (folder: string) => JSON.parse(fixtureBytes(`${folder}/expected.json`).toString());
const platform = expected('platform');
const ATTRIBUTES = ['number', 'ordered', 'category', 'multi'];

describe.each<[string, Record<string, never>]>(Object.entries(platform.files))('%s', (file) => {
  const facts = platform.files[file];
  const read = readFixture(`platform/${file}`);
  const column = async (header: string) => columnIn(await read, facts.labels?.[header] ?? header);
  const people =
    facts.studentOrder?.map((username: string) =>
      platform.students.find((person: { username: string }) => person.username === username),
    ) ?? platform.students;

  test('has its students in order', async () => {
    const names = namesIn(await read);
    expect(names).toHaveLength(facts.studentCount);
    expect([names[0], names.at(-1)]).toEqual([facts.firstStudent.name, facts.lastStudent.name]);
    if (!facts.lossyNames) expect(names).toEqual(people.map(({ name }: { name: string }) => name));
  });

  test('is read with its encoding, separator and header row', async () => {
    const { encoding, delimiter: separator, headerRecord: headerRow } = facts;
    expect((await read).source.used).toEqual({ encoding, separator, headerRow });
  });

  test('names exactly the rows that it skips', async () => {
    const rows = [...accountIn(await read).matchAll(/^Skipped row (\d+)/gm)].map((match) =>
      Number(match[1]),
    );
    expect(rows).toEqual(facts.skipRows.map(({ record }: { record: number }) => record));
  });

  test('has its kinds', async () => {
    const kinds = {
      name: facts.nameColumns,
      id: facts.idColumns,
      email: facts.emailColumn ? [facts.emailColumn] : [],
      number: facts.numeric,
      category: facts.categorical,
      multi: Object.keys(facts.multiSelect),
    };
    for (const [kind, headers] of Object.entries(kinds)) {
      for (const header of headers) expect((await column(header)).kind, header).toBe(kind);
    }
    for (const header of facts.notAttributes)
      expect(ATTRIBUTES, header).not.toContain((await column(header)).kind);
  });

  test('has its values', async () => {
    for (const [header, field] of Object.entries<string>(facts.fieldOfColumn)) {
      if (facts.lossyNames && facts.nameColumns.includes(header)) continue;
      const values = people.map(
        (person: Record<string, unknown[]>) => person[field === 'last, first' ? 'name' : field],
      );
      expect((await column(header)).values, header).toEqual(
        values.map((value: unknown[] | null) => (value?.length === 0 ? null : value)),
      );
    }
  });

  test('gives ids and sections their roles, and mixes neither', async () => {
    const roles: Record<string, string> = {
      canvasId: 'canvas-id',
      studentId: 'student-id',
      username: 'username',
      section: 'section',
    };
    const roster = await read;
    for (const [header, field] of Object.entries<string>(facts.fieldOfColumn)) {
      if (field in roles)
        expect(await column(header)).toMatchObject({ role: roles[field], suggested: false });
    }
    expect(
      roster.columns.filter(
        ({ header, suggested }) => suggested && /total|score|points/i.test(header),
      ).length,
    ).toBeLessThan(2);
  });
});

describe('awkward files', () => {
  const readable = Object.entries<{ students?: number; kinds?: object; values?: object }>(
    expected('awkward'),
  ).filter(([, facts]) => facts.students);
  const read = (file: string) => readFixture(`awkward/${file}`);

  test.each(readable)('%s has its students, kinds and values', async (file, facts) => {
    const roster = await read(file);
    expect(roster.students).toHaveLength(facts.students ?? 0);
    for (const [header, kind] of Object.entries(facts.kinds ?? {}))
      expect(columnIn(roster, header).kind).toBe(kind);
    for (const [header, values] of Object.entries(facts.values ?? {}))
      expect(columnIn(roster, header).values).toEqual(values);
  });

  test('a list of names is one column with no header', async () => {
    const roster = await read('names-only.txt');
    expect([roster.columns.length, roster.students[0].name]).toEqual([1, 'Ada Okafor']);
  });

  test('namesakes keep their own keys and emails', async () => {
    const [one, other] = (await read('same-name.csv')).students;
    expect([one.name, one.email, other.name, other.email]).toEqual([
      'Kim Ito',
      'kim1@example.edu',
      'Kim Ito',
      'kim2@example.edu',
    ]);
    expect(one.key).not.toBe(other.key);
  });

  test('accents survive, and a word among marks is named', async () => {
    const roster = await read('decimal-comma.csv');
    expect(namesIn(roster)[0]).toBe('Éloïse Garnier');
    expect(accountIn(roster)).toContain('“abs” is read as missing');
  });

  test('spelling variants are one value', async () => {
    const roster = await read('spelling-variants.csv');
    expect(columnIn(roster, 'Major').levels).toEqual(['Biology', 'Physics']);
    expect(columnIn(roster, 'Level').levels.map((level) => level.toLowerCase())).toEqual([
      'low',
      'medium',
      'high',
    ]);
  });

  test('ids keep their zeros, None is an answer, and idle columns are not mixed', async () => {
    const roster = await read('zeros-and-gaps.csv');
    expect(roster.students.slice(0, 2).map(({ id }) => id)).toEqual(['001', '002']);
    expect(columnIn(roster, 'Exercise').values[0]).toBe('None');
    expect(roster.columns.filter(({ suggested }) => suggested).map(({ header }) => header)).toEqual(
      ['Quiz', 'Exercise'],
    );
  });

  test('a gap beside a tick means no', async () => {
    const roster = await read('ticks.csv');
    expect(columnIn(roster, 'Has laptop').values).toEqual(['x', 'No', 'x', 'No', 'x', 'No']);
    expect(columnIn(roster, 'Drives').values).toEqual(['y', 'No', 'y', 'No', 'No', 'y']);
  });

  test('titles and the average each get a notice', async () => {
    expect(accountIn(await read('title-and-total.csv'))).toMatch(
      /row 1: .*Period 3.*row 2: .*Printed.*row 10: Average/s,
    );
  });

  test('earlier teams are not mixed', async () => {
    expect(columnIn(await read('own-export.csv'), 'Team')).toMatchObject({
      role: 'team',
      suggested: false,
    });
  });

  test('names show as typed', async () => {
    expect(namesIn(await read('text-stays-text.csv'))).toEqual([
      '=1+1',
      '<b>Bo</b>',
      'Cy M',
      'Dee H',
    ]);
  });

  test.each([
    ['open-quote.csv', /line 3/],
    ['header-only.csv', /a header and no students/],
  ])('%s is refused', (file, message) => expect(read(file)).rejects.toThrow(message));
});
