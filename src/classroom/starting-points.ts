import type { Column, Roster } from '../roster/roster.ts';
import type { Goal } from './classroom.ts';
import { shortName } from './column-names.ts';
import { suggestedGoals } from './document.ts';
import { isNumeric } from './goals/features.ts';
import { listed } from './wording.ts';

interface StartingPoint {
  readonly name: string;
  readonly hint: string;
  /** Null where the roster has no column that suits it. */
  readonly goals: readonly Goal[] | null;
}

/** The columns that say how strong a student is: a grade, or failing that any amount or scale. */
function levelColumns({ columns }: Roster): Column[] {
  const numeric = columns.filter(isNumeric);
  const grades = numeric.filter(({ role }) => role === 'grade');
  const choices = [
    grades.filter(({ suggested }) => suggested),
    grades.slice(-1),
    numeric.filter(({ suggested }) => suggested),
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

export function startingPoints(roster: Roster): StartingPoint[] {
  const mixed = suggestedGoals(roster);
  const levels = levelColumns(roster).map(({ header }) => header);
  const goalsOf = (kind: Goal['kind']): Goal[] =>
    levels.map((column) => ({ column, kind, weight: 1 }));
  const byLevel = (name: string, hint: string, goals: Goal[]): StartingPoint =>
    levels.length > 0
      ? { name, hint, goals }
      : { name, hint: 'Needs a column of grades or levels', goals: null };
  const names = levels.map((header) => shortName(roster, header));
  const named = listed(names, 'and', 3);
  return [
    {
      name: 'Mixed teams',
      hint: 'Teammates differ in the suggested columns',
      goals: mixed.length > 0 ? mixed : null,
    },
    byLevel('Fair teams', `Teams have the same average in ${named}, and are otherwise mixed`, [
      ...goalsOf('even'),
      ...mixed.filter(({ column }) => !levels.includes(column)),
    ]),
    byLevel('Similar levels', `Teammates are alike in ${named}`, goalsOf('match')),
    { name: 'Random teams', hint: 'Ignores every column', goals: [] },
  ];
}
