import { spreadsheetCsv } from '../delimited.ts';
import { ExportError } from '../export-error.ts';
import type { ExportFormat } from '../format.ts';
import { originalHeaders, TEAM_HEADER, teamCells } from '../full-table.ts';

const SEPARATORS = [',', ';', '\t', ':', '|'];

export const csv: ExportFormat = {
  name: 'csv',
  label: 'Full CSV',
  help: [
    'Every column of your roster, and then each student’s team.',
    'It holds grades and answers too, so keep it to yourself.',
  ],
  settings: ['separator'],
  holdsEveryone: true,
  write(request) {
    const { separator = ',' } = request.settings;
    if (!SEPARATORS.includes(separator)) {
      throw new ExportError('The separator must be a comma, a semicolon, a tab, a colon or a bar.');
    }
    const { columns } = request.classroom.roster;
    const header = [...originalHeaders(columns), TEAM_HEADER];
    const rows = teamCells(request).map((team, row) => [
      ...columns.map(({ cells }) => cells[row]),
      team,
    ]);
    const contents = spreadsheetCsv([header, ...rows], separator);
    return { files: [{ part: 'teams', extension: 'csv', contents }], notices: [] };
  },
};
