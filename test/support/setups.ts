import type { Round, RuleBody } from '../../src/classroom/classroom.ts';
import { compile, teamsFrom, type CompileOptions } from '../../src/classroom/compile.ts';
import {
  activeRound,
  createClassroom,
  withRound,
  withRules,
  withTeams,
} from '../../src/classroom/document.ts';
import { unmetRules } from '../../src/classroom/unmet.ts';
import type { Column, ColumnKind, Roster, Value } from '../../src/roster/roster.ts';
import { solve } from '../../src/solver/search.ts';
import { readRosterText } from './rosters.ts';

export function columnOf(header: string, kind: ColumnKind, values: readonly Value[]): Column {
  const hasLevels = ['category', 'ordered', 'multi'].includes(kind);
  const levels = hasLevels
    ? [...new Set(values.flatMap((value) => value ?? []).map(String))].sort()
    : [];
  const cells = values.map((value) => (value === null ? '' : String(value)));
  return { header, kind, role: null, cells, values, levels, suggested: false };
}

const EMPTY = readRosterText('Name\nAda Lovelace\nBo Diddley', 'class.csv');

/** A roster with exactly these columns, free of the reader's guesses. A student's key is their name. */
export function rosterOf(students: number | readonly string[], ...columns: Column[]): Roster {
  const names =
    typeof students === 'number' ? Array.from({ length: students }, (_, at) => `S${at}`) : students;
  return {
    ...EMPTY,
    columns,
    students: names.map((name) => ({ key: name, name, id: null, email: null })),
  };
}

export function setUp(roster: Roster, settings: Partial<Round> = {}, rules: RuleBody[] = []) {
  const classroom = createClassroom(roster);
  const round = withRules({ ...activeRound(classroom), ...settings }, rules);
  return { classroom: withRound(classroom, round), round };
}

export type Setup = ReturnType<typeof setUp>;

export function teamsOf(...lineups: string[][]) {
  return lineups.map((members, at) => ({
    id: `t${at + 1}`,
    name: `Team ${at + 1}`,
    members,
    size: { min: members.length, max: members.length },
    locked: false,
  }));
}

export function formed(
  { classroom, round }: Setup,
  options: CompileOptions & { seed?: number } = {},
): Setup {
  const compiled = compile(classroom, round, options);
  const { groups } = solve(compiled.problem, { iterations: 20, seed: options.seed }, () => 0);
  const after = withTeams(round, teamsFrom(compiled, groups));
  return { classroom: withRound(classroom, after), round: after };
}

export function unmetIn({ classroom, round }: Setup) {
  return unmetRules(classroom, round).map(({ sentence }) => sentence);
}
