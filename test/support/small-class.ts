import { compile, teamsFrom } from '../../src/classroom/compile.ts';
import type { Round } from '../../src/classroom/classroom.ts';
import {
  activeRound,
  createClassroom,
  withRound,
  withTeams,
} from '../../src/classroom/document.ts';
import { markFormed } from '../../src/classroom/formed-with.ts';
import { readRosterText } from './rosters.ts';

const NAMES = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal', 'Ida', 'Jo', 'Kit', 'Lou'];

/** Twelve invented students, with no teams yet. */
export function smallClass() {
  const rows = NAMES.map(
    (name, at) => `${name},${50 + at * 3.5},${['Art', 'Law', 'Music'][at % 3]}`,
  );
  return createClassroom(readRosterText(['Name,Grade,Major', ...rows].join('\n'), 'small.csv'));
}

/** The same twelve in three teams of four, in roster order. */
export function formedClass(setup: Partial<Round> = {}) {
  const blank = smallClass();
  const empty = { ...activeRound(blank), ...setup };
  const groups = Int32Array.from(NAMES, (_, at) => Math.floor(at / 4));
  const round = markFormed(withTeams(empty, teamsFrom(compile(blank, empty), groups)));
  const classroom = withRound(blank, round);
  return { classroom, round, keys: classroom.roster.students.map(({ key }) => key) };
}
