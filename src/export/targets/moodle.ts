import { platformCsv } from '../delimited.ts';
import { ExportError } from '../export-error.ts';
import type { ExportFormat, ExportRequest } from '../format.ts';
import { checkTeamNames, groupSetName, plainText } from '../group-names.ts';
import { emails, type Need, required, usernames } from '../identifiers.ts';
import { seatsOf } from '../seating.ts';

const HOW_TO_GET =
  'Download the list from the course’s Participants page and join it to this roster, or choose the column that holds their usernames.';

const USERNAME: Need = { platform: 'Moodle', what: 'username', howToGet: HOW_TO_GET };
const EITHER: Need = { ...USERNAME, what: 'username or email address' };

function checkNotNumbers({ round }: ExportRequest): void {
  const team = round.teams.find(({ name }) => name.trim() !== '' && !isNaN(Number(name)));
  if (team) {
    throw new ExportError(
      `Moodle takes a team called “${team.name}” for the id of some other group. Rename it, for example to “Team ${team.name}”.`,
    );
  }
}

export const moodle: ExportFormat = {
  name: 'moodle',
  label: 'Moodle',
  help: [
    'Moodle lets only a manager or an administrator import members, so send this file to yours.',
    'They open Site administration, Users, Upload users and pick “Update existing users only”.',
  ],
  platform: 'moodle',
  settings: ['course', 'usernameColumn'],
  write(request) {
    const seats = seatsOf(request);
    const byUsername = usernames(request);
    const identify = required(seats, byUsername ?? emails(request), byUsername ? USERNAME : EITHER);
    checkTeamNames(request, 'Moodle');
    checkNotNumbers(request);
    const given = request.settings.course?.trim();
    const course = plainText(given || request.classroom.name, 'course’s short name');
    const contents = platformCsv([
      [byUsername ? 'username' : 'email', 'course1', 'group1'],
      ...seats.map((seat) => [identify(seat), course, seat.team.name]),
    ]);
    const notices = [
      !given &&
        `The file calls the course “${course}”. Give its short name in Moodle if that differs.`,
      !byUsername &&
        'The roster has no usernames, so the manager must turn on “Match on email address”. Older Moodle sites lack it.',
    ].filter((notice) => notice !== false);
    return { files: [{ part: 'Moodle members', extension: 'csv', contents }], notices };
  },
};

export const moodleGroups: ExportFormat = {
  name: 'moodle-groups',
  label: 'Moodle, empty groups',
  help: [
    'In your course, open Participants, Groups, Import groups and choose this file.',
    'Any teacher can do this, but it adds no members. Add them by hand from the list for students.',
  ],
  platform: 'moodle',
  settings: ['groupSet'],
  write(request) {
    checkTeamNames(request, 'Moodle');
    const grouping = groupSetName(request);
    const contents = platformCsv([
      ['groupname', 'groupingname'],
      ...request.round.teams.map(({ name }) => [name, grouping]),
    ]);
    return { files: [{ part: 'Moodle groups', extension: 'csv', contents }], notices: [] };
  },
};
