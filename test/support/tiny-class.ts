import type { Classroom, Round, SizeRange } from '../../src/classroom/classroom.ts';
import { activeRound, createClassroom, withRound } from '../../src/classroom/document.ts';
import type { Column, Value } from '../../src/roster/roster.ts';
import { readRosterText } from './rosters.ts';
import { withLineups } from './teams.ts';

const NAMES = 'Ada Bo Cy Di Ed Flo Gus Hal Ida Jo Kit Lou Max Ned Oz Pia'.split(' ');
const BLANK = readRosterText('Name\nAda\nBo', 'tiny.csv');

/** A column of the kind that its values suggest, free of the reader's guesses. */
export function column(header: string, values: Value[], extra: Partial<Column> = {}): Column {
  const numeric = values.some((value) => typeof value === 'number');
  const answers = values.flat().filter((value) => typeof value === 'string');
  return {
    header,
    kind: numeric ? 'number' : values.some(Array.isArray) ? 'multi' : 'category',
    role: null,
    cells: values.map((value) => String(value ?? '')),
    values,
    levels: [...new Set(answers)].sort(),
    suggested: false,
    ...extra,
  };
}

export const nameOf = (student: number) => NAMES[student] ?? `Student ${student}`;

/** Invented students with these columns. Each student's key is their name. */
export function tinyClass(columns: Column[], setup: Partial<Round> = {}, lineups?: number[][]) {
  const students = columns[0].values.map((_, at) => {
    return { key: nameOf(at), name: nameOf(at), id: null, email: null };
  });
  const roster = { ...BLANK, students, columns };
  const blank = createClassroom(roster);
  const unformed = withRound(blank, { ...activeRound(blank), ...setup });
  const classroom: Classroom = lineups ? withLineups(unformed, lineups) : unformed;
  return { classroom, roster, round: activeRound(classroom) };
}

/** Every way to put the students into teams of these sizes, where `fits` allows. */
export function* everyWay(
  students: readonly number[],
  sizes: readonly SizeRange[],
  fits: (student: number, team: number) => boolean = () => true,
  teams: number[][] = sizes.map(() => []),
): Iterable<number[][]> {
  if (students.length === 0) {
    if (teams.every(({ length }, team) => length >= sizes[team].min)) yield teams;
    return;
  }
  const [student, ...rest] = students;
  for (const [team, members] of teams.entries()) {
    if (members.length === sizes[team].max || !fits(student, team)) continue;
    yield* everyWay(rest, sizes, fits, teams.with(team, [...members, student]));
  }
}
