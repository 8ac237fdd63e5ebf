import type { SizeRange } from '../classroom.ts';
import { sumOf } from '../lists.ts';
import { SetupError } from '../setup-error.ts';
import { counted } from '../wording.ts';

/** Students who share teams: the whole class, or one section of it. */
export interface Cohort {
  /** The value that they share. Null for the whole class. */
  readonly label: string | null;
  readonly students: readonly number[];
}

/** "27 students", or "9 students (Section B)". */
function headcount({ label, students }: Cohort): string {
  return counted(students.length, 'student') + (label === null ? '' : ` (${label})`);
}

export function rangeText({ min, max }: SizeRange): string {
  return min === max ? `${min}` : `${min}–${max}`;
}

/** Students ÷ size, rounded, and never so many that a team would have one student. */
export function countForSize(students: number, size: number): number {
  return Math.max(1, Math.min(Math.round(students / size), Math.floor(students / 2)));
}

/** The fewest and the most teams that keep a cohort within a range of sizes. */
export function countsForRange(cohort: Cohort, range: SizeRange): SizeRange {
  const students = cohort.students.length;
  const counts = { min: Math.ceil(students / range.max), max: Math.floor(students / range.min) };
  if (counts.min <= counts.max) return counts;
  const cause =
    counts.max === 0
      ? `one team needs at least ${range.min}`
      : `there is room for ${counts.max * range.max} in ${counted(counts.max, 'team')}, ` +
        `and ${counts.min} teams need ${counts.min * range.min}`;
  throw new SetupError(`${headcount(cohort)} cannot form teams of ${rangeText(range)}: ${cause}.`);
}

/** The sum of the squared sizes of level teams, which falls as the teams get more alike. */
function unevenness(students: number, teams: number): number {
  const size = Math.floor(students / teams);
  return teams * size ** 2 + (students % teams) * (2 * size + 1);
}

/** Shares out `total` teams, within each cohort's limits, so that sizes are as alike as can be. */
export function shareTeams(
  cohorts: readonly Cohort[],
  limits: readonly SizeRange[],
  total: number,
): number[] {
  const offers: { cohort: number; gain: number }[] = [];
  cohorts.forEach(({ students: { length } }, cohort) => {
    for (let teams = limits[cohort].min; teams < Math.min(total, limits[cohort].max); teams++) {
      offers.push({ cohort, gain: unevenness(length, teams) - unevenness(length, teams + 1) });
    }
  });
  const counts = limits.map(({ min }) => min);
  const spare = total - sumOf(limits, ({ min }) => min);
  for (const { cohort } of offers.sort((a, b) => b.gain - a.gain).slice(0, spare)) counts[cohort]++;
  return counts;
}
