import { guardFormula } from '../../roster/formula-guard.ts';
import type { ExportFormat, ExportRequest } from '../format.ts';
import { seatedTeams } from '../seating.ts';
import { nameNotices } from '../name-notices.ts';

/** The text may be pasted into a spreadsheet, where each line becomes a cell. */
function line(name: string): string {
  return `${guardFormula(name.replace(/\s+/g, ' '))}\n`;
}

function teamsAsText(request: ExportRequest): string {
  return seatedTeams(request)
    .filter(({ seats }) => seats.length > 0)
    .map(({ team, seats }) => line(team.name) + seats.map((s) => line(s.student.name)).join(''))
    .join('\n');
}

export const text: ExportFormat = {
  name: 'text',
  label: 'Plain text',
  help: [
    'Each team’s name, followed by its members’ names.',
    'Paste it into an email or an announcement, or use it to fill rooms in Microsoft Teams.',
  ],
  settings: [],
  write: (request) => ({
    files: [{ part: 'teams', extension: 'txt', contents: teamsAsText(request) }],
    notices: nameNotices(request),
  }),
};
