import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { setKind } from '../../src/roster/edit/column-edits.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import { COLUMN_KINDS, type Roster } from '../../src/roster/roster.ts';
import { rosterSchema } from '../../src/roster/schema.ts';
import { fixtureBytes, fromLines, workbookOf } from '../support/rosters.ts';

const SEEDED = { seed: 20_260_101, numRuns: 300 };

function expectStorable(roster: Roster) {
  expect(v.parse(rosterSchema, JSON.parse(JSON.stringify(roster)))).toEqual(roster);
}

async function expectRosterOrRefusal(bytes: Uint8Array) {
  const roster = await readRoster(bytes, 'any').catch((error) => {
    if (error.name !== 'RosterError') throw error;
    expect(error.message).toMatch(/\w+ \w+.*\.$/s);
  });
  if (roster) expectStorable(roster);
}

const TOKENS = [
  ',',
  ',',
  '\n',
  '\n',
  ';',
  '\t',
  '\r',
  '"',
  ' ',
  'Name',
  'ID',
  'Email',
  'Timestamp',
  'Total',
  'Max',
  'Section',
  'Ada',
  'é',
  'a@b.cd',
  '1',
  '1,5',
  '0',
  '-',
  'x',
  'No',
  'Low',
  'High',
  'Mon',
  'sep=',
  '__proto__',
  'constructor',
  '<table>',
  '<tr>',
  '<td>',
];
const tableLike = fc
  .array(fc.constantFrom(...TOKENS), { maxLength: 60, size: 'max' })
  .map((tokens) => Buffer.from(tokens.join('')));
const sample = fc.constantFrom(
  ...[
    'canvas-gradebook.csv',
    'qualtrics.csv',
    'microsoft-forms.xlsx',
    'blackboard-gradecenter.xls',
    'google-forms-direct.csv.zip',
  ].map((file) => fixtureBytes(`platform/${file}`)),
  Buffer.from(workbookOf({ Class: [['Name'], ['Ada O']] })),
);
const damagedSample = fc
  .tuple(sample, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }), fc.option(fc.nat()))
  .map(([original, changes, end]) => {
    const bytes = Uint8Array.from(original);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return end === null || end % 2 ? bytes : bytes.subarray(0, end % bytes.length);
  });

test.each<[string, fc.Arbitrary<Uint8Array>]>([
  ['random bytes', fc.uint8Array({ maxLength: 200, size: 'max' })],
  ['scraps of tables', tableLike],
  ['damaged samples', damagedSample],
])('%s give a roster that can be stored, or a refusal', (_, bytes) =>
  fc.assert(fc.asyncProperty(bytes, expectRosterOrRefusal), SEEDED),
);

const cell = fc.oneof(fc.constantFrom(...TOKENS), fc.string({ maxLength: 8 }));
const grid = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 10 });
const asLines = (rows: string[][]) =>
  rows.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(','));

test('every row that holds anything is a student, the header or a skipped row', () => {
  fc.assert(
    fc.property(grid, (rows) => {
      const { students, source } = fromLines('Name,Answer', 'Ada O,1', ...asLines(rows));
      const filled = rows.filter((cells) => cells.join('').trim() !== '').length;
      expect(students.length + source.skipped.length + Number(source.used.headerRow !== 0)).toBe(
        filled + 2,
      );
    }),
    SEEDED,
  );
});

test('any column can be read as any kind', () => {
  fc.assert(
    fc.property(grid, fc.constantFrom(...COLUMN_KINDS), (rows, kind) => {
      const roster = fromLines('Name,Answer', 'Ada O,1', ...asLines(rows));
      expectStorable(setKind(roster, roster.columns[1].header, kind));
    }),
    SEEDED,
  );
});

test.each<[string, (roster: Roster) => unknown]>([
  [
    'a repeated key',
    (roster) => ({ ...roster, students: [roster.students[0], roster.students[0]] }),
  ],
  ['a short column', (roster) => ({ ...roster, students: roster.students.slice(1) })],
  [
    'a repeated header',
    (roster) => ({ ...roster, columns: [roster.columns[0], roster.columns[0]] }),
  ],
  [
    'text among numbers',
    (roster) => ({ ...roster, columns: [{ ...roster.columns[0], kind: 'number' }] }),
  ],
])('the schema refuses %s', (_, damage) => {
  expect(v.is(rosterSchema, damage(fromLines('Name', 'Ada O', 'Bo L')))).toBe(false);
});
