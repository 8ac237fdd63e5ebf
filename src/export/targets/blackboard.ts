import { guardFormula } from '../../roster/formula-guard.ts';
import { platformCsv, type Rows } from '../delimited.ts';
import type { ExportFormat, ExportRequest, Written } from '../format.ts';
import { checkTeamNames, groupSetName } from '../group-names.ts';
import { type Need, required, usernames } from '../identifiers.ts';
import { seatsOf } from '../seating.ts';
import { nameSplitter } from '../split-names.ts';

const NEED: Need = {
  platform: 'Blackboard',
  what: 'username',
  howToGet:
    'Download the gradebook from Blackboard and join it to this roster, or choose the column that holds their usernames.',
};

/** Letters and digits only. Other scripts are spelt in code points, so that sets stay distinct. */
function asCode(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[^a-z\d]/gi, (letter) => letter.charCodeAt(0).toString(36));
}

/** A code is unique in its course, so it starts with the set's name. */
function groupCode(set: string, position: number): string {
  return `${asCode(set)}T${String(position + 1).padStart(2, '0')}`;
}

/** Code, username, student id, first name and last name. Blackboard reads only the first two. */
function memberRows(request: ExportRequest, set: string): Rows {
  const seats = seatsOf(request);
  const username = required(seats, usernames(request), NEED);
  checkTeamNames(request, 'Blackboard');
  const split = nameSplitter(request.classroom.roster);
  return seats.map((seat) => {
    const { first, last } = split(seat);
    const id = seat.student.id === username(seat) ? '' : (seat.student.id ?? '');
    return [groupCode(set, seat.position), username(seat), ...[id, first, last].map(guardFormula)];
  });
}

function twoFiles(groups: Rows, members: Rows): Written {
  return {
    files: [
      { part: 'groups', extension: 'csv', contents: platformCsv(groups) },
      { part: 'members', extension: 'csv', contents: platformCsv(members) },
    ],
    notices: [],
  };
}

export const blackboard: ExportFormat = {
  name: 'blackboard',
  label: 'Blackboard Ultra',
  help: [
    'In your course, open Groups, press Import Group Set and choose the groups file.',
    'When Blackboard emails to say that it is done, open that set and import the members file.',
  ],
  platform: 'blackboard',
  settings: ['groupSet', 'usernameColumn'],
  write(request) {
    const set = groupSetName(request);
    return twoFiles(
      [
        ['Group Code', 'Title', 'Description', 'Group Set', 'Self Enroll'],
        ...request.round.teams.map(({ name }, at) => [groupCode(set, at), name, '', set, 'N']),
      ],
      [
        ['Group Code', 'User Name', 'Student Id', 'First Name', 'Last Name', 'Group Set'],
        ...memberRows(request, set).map((row) => [...row, set]),
      ],
    );
  },
};

/** Available, not personalised, no self-enrolment, and no sign-up sheet. */
const ORIGINAL_OPTIONS = ['Y', '', 'N', '', '', '', '', ''];

export const blackboardOriginal: ExportFormat = {
  name: 'blackboard-original',
  label: 'Blackboard Original',
  help: [
    'In the Control Panel, open Users and Groups, then Groups, and press Import.',
    'Choose the groups file and the members file on that page, and submit them together.',
  ],
  platform: 'blackboard',
  settings: ['groupSet', 'usernameColumn'],
  write(request) {
    const set = groupSetName(request).replace(/\s+/g, '_');
    const groups = request.round.teams.map(({ name }, at) => [groupCode(set, at), name, '', set]);
    return twoFiles(
      groups.map((row) => [...row, ...ORIGINAL_OPTIONS]),
      memberRows(request, set),
    );
  },
};
