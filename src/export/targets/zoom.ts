import { platformCsv } from '../delimited.ts';
import type { ExportFormat } from '../format.ts';
import { checkTeamNames } from '../group-names.ts';
import { emails, type Need, required } from '../identifiers.ts';
import { seatsOf } from '../seating.ts';

const NEED: Need = {
  platform: 'Zoom',
  what: 'email address',
  howToGet: 'Join a file that has the addresses with which they sign in to Zoom.',
};

const MOST = { rooms: 100, people: 1000 };

export const zoom: ExportFormat = {
  name: 'zoom',
  label: 'Zoom',
  help: [
    'On Zoom’s website, edit the meeting, tick “Breakout Room pre-assign” and import this file.',
    'Students must join signed in with these email addresses.',
  ],
  settings: [],
  write(request) {
    const seats = seatsOf(request);
    const email = required(seats, emails(request), NEED);
    checkTeamNames(request, 'Zoom');
    const contents = platformCsv([
      ['Pre-assign Room Name', 'Email Address'],
      ...seats.map((seat) => [seat.team.name, email(seat)]),
    ]);
    const notices =
      request.round.teams.length > MOST.rooms || seats.length > MOST.people
        ? ['Zoom takes at most 100 rooms and 1,000 people. Split this file between meetings.']
        : [];
    return { files: [{ part: 'Zoom', extension: 'csv', contents }], notices };
  },
};
