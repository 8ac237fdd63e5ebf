import { listed } from '../../classroom/wording.ts';
import { platformCsv } from '../delimited.ts';
import { ExportError } from '../export-error.ts';
import type { ExportFormat } from '../format.ts';
import { plainText } from '../group-names.ts';
import { type Need, required, usernames } from '../identifiers.ts';
import { seatsOf } from '../seating.ts';

const NEED: Need = {
  platform: 'Brightspace',
  what: 'username',
  howToGet:
    'Export the grades from Brightspace with “Both” as the key field and join them to this roster, or choose the column that holds their usernames.',
};

const USUAL_CODES = 'TEAM_#';

function groupCodes(typed: string, teams: number): string[] {
  const parts = typed.split(/[,;\t\n]/).map((code) => code.trim());
  const given = parts.filter((code) => code !== '');
  const codes =
    given.length === 1 && given[0].includes('#')
      ? Array.from({ length: teams }, (_, at) =>
          given[0].replace(/#+/, (marks) => String(at + 1).padStart(marks.length, '0')),
        )
      : given;
  if (codes.length < teams) {
    throw new ExportError(
      `Brightspace needs a group code for each team: ${teams} in all, not ${codes.length}. List them between commas, or give a pattern such as ${USUAL_CODES}.`,
    );
  }
  if (new Set(codes).size < codes.length) {
    throw new ExportError('A group code is given twice. Each team needs its own.');
  }
  return codes.slice(0, teams).map((code) => plainText(code, 'group code'));
}

export const brightspace: ExportFormat = {
  name: 'brightspace',
  label: 'Brightspace',
  help: [
    'In your course, open Groups and create a category with enough empty groups. Note their codes.',
    'Give those codes here, then press Import on the Groups page and choose this file.',
  ],
  platform: 'brightspace',
  settings: ['groupCodes', 'usernameColumn'],
  write(request) {
    const seats = seatsOf(request);
    const username = required(seats, usernames(request), NEED);
    const typed = request.settings.groupCodes?.trim();
    const codes = groupCodes(typed || USUAL_CODES, request.round.teams.length);
    const contents = platformCsv(
      seats.map((seat) => ['ENROLL', username(seat), '', '', codes[seat.position]]),
    );
    const notices = typed
      ? []
      : [
          `The file uses the group codes ${listed(codes)}. Give your own if they differ, or Brightspace will refuse it.`,
        ];
    return { files: [{ part: 'Brightspace', extension: 'csv', contents }], notices };
  },
};
