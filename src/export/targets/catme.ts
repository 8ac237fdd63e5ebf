import { listed } from '../../classroom/wording.ts';
import { platformCsv } from '../delimited.ts';
import { ExportError } from '../export-error.ts';
import type { ExportFormat, ExportRequest } from '../format.ts';
import { checkTeamNames } from '../group-names.ts';
import {
  chosenColumn,
  emails,
  fromColumn,
  type Identifier,
  type Need,
  required,
} from '../identifiers.ts';
import { seatsOf } from '../seating.ts';
import { nameSplitter } from '../split-names.ts';

const EMAIL: Need = {
  platform: 'CATME',
  what: 'email address',
  howToGet: 'Join a file that has them, such as your platform’s list of participants.',
};

const ID: Need = {
  platform: 'CATME',
  what: 'student id',
  howToGet:
    'Join a file that has them, such as your gradebook, or choose the column that holds them.',
};

const LONGEST_NAME = 20;

/** CATME takes letters, digits, spaces, hyphens, apostrophes and full stops. */
function fitName(name: string): string {
  const allowed = name
    .replace(/[‘’]/g, "'")
    .replace(/[^\p{L}\p{M}\p{N}'.-]+/gu, ' ')
    .replace(/^[ '-]+/, '');
  return Array.from(allowed).slice(0, LONGEST_NAME).join('').trim();
}

function studentIds({ classroom: { roster }, settings }: ExportRequest): Identifier | undefined {
  const known = roster.students.some(({ id }) => id !== null);
  return (
    fromColumn(chosenColumn(roster, settings.idColumn)) ??
    (known ? ({ student }) => student.id ?? '' : undefined)
  );
}

export const catme: ExportFormat = {
  name: 'catme',
  label: 'CATME',
  help: [
    'In CATME, create a peer evaluation for your class.',
    'At the step that loads students, import this file. It carries their teams.',
  ],
  settings: ['idColumn'],
  write(request) {
    const seats = seatsOf(request);
    const email = required(seats, emails(request), EMAIL);
    const id = required(seats, studentIds(request), ID);
    checkTeamNames(request, 'CATME');
    const split = nameSplitter(request.classroom.roster);
    const [incomplete, changed]: string[][] = [[], []];
    const rows = seats.map((seat) => {
      const name = split(seat);
      const [first, last] = [fitName(name.first), fitName(name.last)];
      if (!first || !last) incomplete.push(seat.student.name);
      if (first !== name.first || last !== name.last) changed.push(seat.student.name);
      return [first, last, email(seat), id(seat), seat.team.name];
    });
    if (incomplete.length > 0) {
      throw new ExportError(
        `CATME needs a first and a last name, and one is missing for ${listed(incomplete)}. Add it in the roster, or join a file that has their names.`,
      );
    }
    const contents = platformCsv([['first', 'last', 'email', 'id', 'team'], ...rows]);
    const notices =
      changed.length > 0
        ? [`Names were shortened or simplified to suit CATME, for ${listed(changed)}.`]
        : [];
    return { files: [{ part: 'CATME', extension: 'csv', contents }], notices };
  },
};
