import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { buildRoster } from '../../src/roster/build-roster.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import type { Roster } from '../../src/roster/roster.ts';

export const fixtureBytes = (path: string) =>
  readFileSync(new URL(`../fixtures/rosters/${path}`, import.meta.url));

export const readFixture = (path: string) => readRoster(fixtureBytes(path), path.split('/')[1]);

export const readRosterText = (text: string, fileName: string) =>
  buildRoster(strToU8(text), fileName, {});

export const fromLines = (...lines: string[]) => readRosterText(lines.join('\n'), 'class.csv');

export const namesIn = (roster: Roster) => roster.students.map(({ name }) => name);

export const accountIn = (roster: Roster) => roster.notices.join('\n');

export function columnIn(roster: Roster, header: string) {
  const column = roster.columns.find((each) => each.header === header);
  if (!column)
    throw new Error(`No column ${header} in ${roster.columns.map((each) => each.header)}`);
  return column;
}

export function zipOf(files: Record<string, string | Uint8Array>) {
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [
        name,
        typeof data === 'string' ? strToU8(data) : data,
      ]),
    ),
  );
}

/** A cell is text, a number, or a number with the code of its format. */
type Cell = string | number | [number, string] | null;

/** A minimal workbook. `extra` is XML that follows each sheet's rows. */
export function workbookOf(sheets: Record<string, Cell[][]>, extra = '') {
  const formats = ['General'];
  const cell = (value: Cell, reference: string) => {
    if (value === null) return '';
    if (typeof value === 'string')
      return `<c r="${reference}" t="inlineStr"><is><t>${value.replaceAll('&', '&amp;')}</t></is></c>`;
    const style = typeof value === 'number' ? 0 : formats.push(value[1]) - 1;
    return `<c r="${reference}" s="${style}"><v>${[value].flat()[0]}</v></c>`;
  };
  const row = (cells: Cell[], at: number) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, `${String.fromCharCode(65 + column)}${at + 1}`)).join('')}</row>`;
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/s${at}.xml`,
    `<worksheet><sheetData>${rows.map(row).join('')}</sheetData>${extra}</worksheet>`,
  ]);
  const names = Object.keys(sheets);
  return zipOf({
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Target="worksheets/s${at}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`).join('')}</numFmts><cellXfs>${formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(parts),
  });
}
