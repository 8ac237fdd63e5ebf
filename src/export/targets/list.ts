import { spreadsheetCsv } from '../delimited.ts';
import type { ExportFormat } from '../format.ts';
import { seatsOf } from '../seating.ts';
import { nameNotices } from '../name-notices.ts';

export const list: ExportFormat = {
  name: 'list',
  label: 'List for students',
  help: ['Names and teams, and nothing else.', 'Post it where your students can see it.'],
  settings: [],
  write(request) {
    const rows = seatsOf(request).map(({ student, team }) => [student.name, team.name]);
    const contents = spreadsheetCsv([['Name', 'Team'], ...rows]);
    return {
      files: [{ part: 'list for students', extension: 'csv', contents }],
      notices: nameNotices(request),
    };
  },
};
