import type { Cell, Sheet } from 'write-excel-file/universal';
import type { Column } from '../../roster/roster.ts';
import type { ExportFormat, ExportRequest } from '../format.ts';
import { originalHeaders, TEAM_HEADER, teamCells } from '../full-table.ts';
import { teamSummary } from '../team-summary.ts';

type Table = readonly (readonly (string | number | null)[])[];

/** Excel calls a workbook damaged if a cell is any longer. */
const LONGEST_CELL = 32_767;

const WIDTH = { least: 8, most: 70, rowsSampled: 200 };

/** A plain number becomes a number. A unit, a leading zero or a 16th digit would be lost. */
function cellOf(column: Column, row: number): string | number {
  const [text, value] = [column.cells[row], column.values[row]];
  return typeof value === 'number' && /^-?(?!0\d)[\d.,]{1,15}$/.test(text) ? value : text;
}

function studentTable(request: ExportRequest): Table {
  const { columns } = request.classroom.roster;
  return [
    [...originalHeaders(columns), TEAM_HEADER],
    ...teamCells(request).map((team, row) => [...columns.map((each) => cellOf(each, row)), team]),
  ];
}

function toCell(value: string | number | null, isHeader: boolean): Cell {
  if (typeof value !== 'string') return value;
  if (value === '') return null;
  // The writer looks text up in a plain object, where "constructor" finds a function and spoils
  // the workbook. A control character, which it removes afterwards, hides such words.
  const text = value in Object.prototype ? `\u0001${value}` : value.slice(0, LONGEST_CELL);
  // The text format keeps a cell from turning into a formula when it is edited.
  return { value: text, type: String, format: '@', fontWeight: isHeader ? 'bold' : undefined };
}

function toSheet(sheet: string, table: Table): Sheet<Blob> {
  const sample = table.slice(0, WIDTH.rowsSampled);
  const columns = table[0].map((_, at) => {
    const longest = Math.max(...sample.map((row) => String(row[at] ?? '').length));
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, longest + 2)) };
  });
  const data = table.map((row, at) => row.map((value) => toCell(value, at === 0)));
  return { sheet, data, columns, stickyRowsCount: 1 };
}

function isTooLong(table: Table): boolean {
  return table.some((row) => row.some((v) => typeof v === 'string' && v.length > LONGEST_CELL));
}

export const xlsx: ExportFormat = {
  name: 'xlsx',
  label: 'Excel workbook',
  help: [
    'One sheet has your roster with each student’s team. Another sums up the teams.',
    'It holds grades and answers too, so keep it to yourself.',
  ],
  settings: [],
  holdsEveryone: true,
  async write(request) {
    const { default: writeWorkbook } = await import('write-excel-file/universal');
    const [students, teams] = [studentTable(request), teamSummary(request)];
    const sheets = [toSheet('Students', students), toSheet('Teams', teams)];
    const contents = new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
    const notices = [students, teams].some(isTooLong)
      ? ['Some text was cut to the 32,767 characters that fit in a cell. The full CSV has it all.']
      : [];
    return { files: [{ part: 'teams', extension: 'xlsx', contents }], notices };
  },
};
