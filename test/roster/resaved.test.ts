import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { openFile } from '../../src/roster/file/open-file.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import type { Roster } from '../../src/roster/roster.ts';
import { fixtureBytes, readFixture } from '../support/rosters.ts';

const SAMPLES = [
  'canvas-gradebook.csv',
  'canvas-gradebook-split-names.csv',
  'blackboard-gradecenter.csv',
  'brightspace-grades.csv',
  'moodle-grades.csv',
  'google-classroom-grades.csv',
  'google-forms-direct.csv',
  'microsoft-forms.xlsx',
  'qualtrics.csv',
];

const csv = (rows: string[][], delimiter = ',') => Papa.unparse(rows, { delimiter });

const WAYS: Record<string, (rows: string[][]) => Uint8Array | string> = {
  'with semicolons and decimal commas': (rows) =>
    csv(
      rows.map((cells) => cells.map((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2'))),
      ';',
    ),
  'as UTF-16 with tabs': (rows) => Buffer.from(`\uFEFF${csv(rows, '\t')}`, 'utf16le'),
  'with its columns reversed': (rows) => csv(rows.map((cells) => cells.toReversed())),
  'with its header in capitals': ([header, ...rows]) =>
    csv([header.map((cell) => cell.toUpperCase()), ...rows]),
  'under a title and beside an empty column': (rows) =>
    `Biology 101\r\n\r\n${csv(rows.map((cells) => ['', ...cells]))}`,
};

const essence = ({ students, platform }: Roster) => [
  platform,
  students.map(({ name, id, email }) => [name, id, email]),
];

describe.each(SAMPLES)('%s has the same students', (file) => {
  const { rows } = openFile(fixtureBytes(`platform/${file}`), {});
  const width = rows[0].cells.length;
  const table = rows.map(({ cells }) => Array.from({ length: width }, (_, at) => cells[at] ?? ''));

  test.each(Object.entries(WAYS))('%s', async (_, save) => {
    const resaved = await readRoster(Buffer.from(save(table)), file);
    expect(essence(resaved)).toEqual(essence(await readFixture(`platform/${file}`)));
  });
});
