import { readFileSync } from 'node:fs';
import type { Classroom, Round } from '../../src/classroom/classroom.ts';
import { activeRound, createClassroom, withRound } from '../../src/classroom/document.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import { readRosterText } from './rosters.ts';

export function classFromText(text: string) {
  return createClassroom(readRosterText(text, 'Biology.csv'));
}

export async function classFromFixture(path: string) {
  const bytes = readFileSync(`test/fixtures/rosters/${path}`);
  return createClassroom(await readRoster(bytes, 'Biology.csv'));
}

export function changeRound(classroom: Classroom, change: Partial<Round>) {
  return withRound(classroom, { ...activeRound(classroom), ...change });
}

/** Gives the open round these teams, each a list of positions in the roster. */
export function withLineups(classroom: Classroom, lineups: number[][]) {
  const sizes = lineups.map(({ length }) => length);
  const size = { min: Math.min(...sizes), max: Math.max(...sizes) };
  const teams = lineups.map((lineup, at) => ({
    id: `team-${at + 1}`,
    name: `Team ${at + 1}`,
    members: lineup.map((student) => classroom.roster.students[student].key),
    size,
    locked: false,
  }));
  return changeRound(classroom, { teams });
}

/** Deals the students into teams in turn, as cards are dealt. */
export function dealt(classroom: Classroom, teams: number) {
  const lineups = Array.from({ length: teams }, (): number[] => []);
  classroom.roster.students.forEach((_, student) => lineups[student % teams].push(student));
  return withLineups(classroom, lineups);
}
