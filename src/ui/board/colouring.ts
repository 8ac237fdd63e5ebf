import type { Goal } from '../../classroom/classroom.ts';
import { answersIn, distinctAnswers } from '../../classroom/columns.ts';
import type { Column, Roster, Value } from '../../roster/roster.ts';

/** How one column marks the students. */
export interface Colouring {
  readonly column: Column;
  /** The legend. A marker is a place in this list. */
  readonly labels: readonly string[];
  /** Empty for a student with no value. */
  readonly markersOf: (student: number) => readonly number[];
}

const BANDS = 4;
const EASY_TO_TELL_APART = 8;

export function canColour({ kind }: Column): boolean {
  return kind !== 'name' && kind !== 'id' && kind !== 'email';
}

/** Shows the mix at a glance, but never puts gender or ethnicity on the screen unasked. */
export function firstColouring({ columns }: Roster, goals: readonly Goal[]): Column | undefined {
  return columns.find(
    ({ header, kind, role, levels }) =>
      kind === 'category' &&
      role !== 'gender' &&
      role !== 'ethnicity' &&
      levels.length <= EASY_TO_TELL_APART &&
      goals.some((goal) => goal.column === header),
  );
}

export function valueText(value: Value): string {
  if (typeof value === 'number') return String(Number(value.toFixed(2)));
  return answersIn(value).join(', ');
}

/** Quarters of the class, from low to high. Equal numbers always share a band. */
function byBands(column: Column): Colouring {
  const sorted = Float64Array.from(
    column.values.filter((value) => typeof value === 'number'),
  ).sort();
  const distinct = [...new Set(sorted)];
  const quarterTops = Array.from(
    { length: BANDS },
    (_, band) => sorted[Math.ceil(((band + 1) * sorted.length) / BANDS) - 1],
  );
  const tops = distinct.length <= BANDS ? distinct : [...new Set(quarterTops)];
  const labels = tops.map((top, band) => {
    const bottom = distinct[band === 0 ? 0 : distinct.indexOf(tops[band - 1]) + 1];
    return bottom === top ? valueText(top) : `${valueText(bottom)} to ${valueText(top)}`;
  });
  const markersOf = (student: number): number[] => {
    const value = column.values[student];
    return typeof value === 'number' ? [tops.findIndex((top) => value <= top)] : [];
  };
  return { column, labels, markersOf };
}

function byAnswers(column: Column): Colouring {
  const labels = distinctAnswers(column);
  const places = new Map(labels.map((label, place) => [label, place]));
  const markersOf = (student: number): number[] =>
    answersIn(column.values[student]).flatMap((answer) => places.get(answer) ?? []);
  return { column, labels, markersOf };
}

export function colourBy(column: Column): Colouring {
  return column.kind === 'number' ? byBands(column) : byAnswers(column);
}
