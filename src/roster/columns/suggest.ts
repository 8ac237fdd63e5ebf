import { ATTRIBUTE_KINDS, type Column } from '../roster.ts';
import { best } from '../tally.ts';
import { headerWords, meaningOf } from './header-words.ts';

/** Past this many, each column counts for too little to show in the teams. */
const MOST_SUGGESTED = 12;
const TOTAL =
  /(?:^| )(?:total|overall|final|gpa|average|current|cumulative|promedio|moyenne|media|gesamt\w*)(?: |$)/;
const ABOUT_STUDY =
  /skill|experience|major|stud(?:y|ies)|program|level|education|(?:^| )age(?: |$)|year|fail|attempt|absen|attend/;

/** Whether a column tells students apart, and enough of them have answered. */
function varies({ values, kind, levels }: Column): boolean {
  const present = values.filter((value) => value !== null);
  if (!ATTRIBUTE_KINDS.includes(kind) || present.length < values.length / 3) return false;
  if (kind === 'category' && levels.length === present.length && present.length > 6) return false;
  const first = String(present[0]);
  return present.some((value) => String(value) !== first);
}

function correlation(one: Column, other: Column): number {
  let [n, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  one.values.forEach((a, at) => {
    const b = other.values[at];
    if (typeof a !== 'number' || typeof b !== 'number') return;
    n += 1;
    x += a;
    y += b;
    xx += a * a;
    yy += b * b;
    xy += a * b;
  });
  return n < 8 ? 0 : (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y));
}

function isTotal({ header }: Column): boolean {
  // Blackboard writes "[Total Pts: 10]" after every title.
  return TOTAL.test(headerWords(header.replace(/\[Total Pts.*/, '')));
}

/** The platform's own total, or else a column headed as a total, or else the latest mark. */
function mainGrade(columns: readonly Column[], totals: readonly RegExp[]): Column | undefined {
  const marks = columns.filter(({ kind }) => kind === 'number' || kind === 'ordered');
  for (const pattern of totals) {
    const found = marks.find(({ header }) => pattern.test(header.toLowerCase()));
    if (found) return found;
  }
  const graded = marks
    .filter(({ header }) => meaningOf(header) === 'grade' && !/level/i.test(header))
    .reverse();
  return best(graded, (column) => 2 * Number(isTotal(column)) + Number(column.kind === 'number'));
}

/**
 * Marks the main grade, and the columns to mix when the teacher names none. `totals` are a
 * gradebook's headers for its total, best first; such a total stands for all its other marks.
 */
export function suggestColumns(columns: readonly Column[], totals: readonly RegExp[]): Column[] {
  const candidates = columns.filter((column) => {
    const meaning = meaningOf(column.header);
    const heldBack = meaning === 'preference' || meaning === 'private' || meaning === 'code';
    return (column.role === null || column.role === 'gender') && !heldBack && varies(column);
  });
  const grade = mainGrade(candidates, totals);
  const standsForAll =
    grade !== undefined && totals.some((pattern) => pattern.test(grade.header.toLowerCase()));
  const first = candidates.filter((column) => column === grade || column.role === 'gender');
  const picked = new Set(first);
  const isAboutStudy = ({ header }: Column): number =>
    Number(ABOUT_STUDY.test(headerWords(header)));
  for (const column of candidates.toSorted((a, b) => isAboutStudy(b) - isAboutStudy(a))) {
    if (picked.size >= MOST_SUGGESTED) break;
    const isGraded = meaningOf(column.header) === 'grade';
    if (standsForAll && (isGraded || column.kind === 'number')) continue;
    if (isGraded && isTotal(column)) continue;
    if (column.kind === 'number' && [...picked].some((other) => correlation(column, other) > 0.98))
      continue;
    picked.add(column);
  }
  return columns.map((column) => ({
    ...column,
    role: column === grade ? 'grade' : column.role,
    suggested: picked.has(column),
  }));
}
