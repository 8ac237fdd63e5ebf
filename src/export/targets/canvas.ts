import { guardFormula } from '../../roster/formula-guard.ts';
import type { Column, Roster } from '../../roster/roster.ts';
import { platformCsv } from '../delimited.ts';
import type { ExportFormat } from '../format.ts';
import { checkTeamNames } from '../group-names.ts';
import { chosenColumn, columnWithRole, fromColumn, type Need, requireAny } from '../identifiers.ts';
import { seatsOf } from '../seating.ts';

const NEED: Need = {
  platform: 'Canvas',
  what: 'Canvas ID, SIS ID or login',
  howToGet:
    'It cannot match names or email addresses, and skips unknown students in silence. Export the gradebook from Canvas (Grades, then Export) and join it to this roster, or choose the column that holds their logins or SIS IDs.',
};

/** Canvas reports no wrong id, so a column is taken unasked only if Canvas itself wrote it. */
function fromCanvas(roster: Roster, inGradebook: string, inGroupSet: string): Column | undefined {
  const headers = columnWithRole(roster, 'canvas-id') ? [inGradebook, inGroupSet] : [inGradebook];
  return roster.columns.find(({ header }) => headers.includes(header.toLowerCase()));
}

export const canvas: ExportFormat = {
  name: 'canvas',
  label: 'Canvas',
  help: [
    'In your course, open People and add a group set, or open an empty one.',
    'Press Import and choose this file. Canvas creates the groups and fills them.',
  ],
  platform: 'canvas',
  settings: ['usernameColumn', 'idColumn'],
  write(request) {
    const { roster } = request.classroom;
    const chosenId = chosenColumn(roster, request.settings.idColumn);
    const chosenLogin = chosenColumn(roster, request.settings.usernameColumn);
    const keys = Object.entries({
      canvas_user_id: columnWithRole(roster, 'canvas-id'),
      user_id: chosenId ?? fromCanvas(roster, 'sis user id', 'user_id'),
      login_id: chosenLogin ?? fromCanvas(roster, 'sis login id', 'login_id'),
    }).flatMap(([header, column]) => {
      const read = fromColumn(column);
      return read ? [{ header, read }] : [];
    });
    const seats = seatsOf(request);
    requireAny(
      seats,
      keys.map(({ read }) => read),
      NEED,
    );
    checkTeamNames(request, 'Canvas');
    const contents = platformCsv([
      ['name', ...keys.map(({ header }) => header), 'group_name'],
      ...seats.map((seat) => [
        // Canvas ignores the name, so the guard does no harm here.
        guardFormula(seat.student.name),
        ...keys.map(({ read }) => read(seat)),
        seat.team.name,
      ]),
    ]);
    const notices =
      (chosenId ?? chosenLogin)
        ? [
            'Canvas skips an id that it does not know in silence. Check that the groups have filled.',
          ]
        : [];
    return { files: [{ part: 'Canvas', extension: 'csv', contents }], notices };
  },
};
