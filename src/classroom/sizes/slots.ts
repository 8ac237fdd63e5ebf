import type { SizeChoice, SizeRange } from '../classroom.ts';
import { sumOf } from '../lists.ts';
import { SetupError } from '../setup-error.ts';
import { counted } from '../wording.ts';
import { shareRanges } from './share-ranges.ts';
import { countForSize, countsForRange, rangeText, shareTeams, type Cohort } from './team-count.ts';

/** A team that is yet to be filled. */
export interface Slot {
  readonly cohort: number;
  readonly size: SizeRange;
}

function need(holds: boolean, message: string): void {
  if (!holds) throw new SetupError(message);
}

function checkRange({ min, max }: SizeRange): void {
  need(Number.isInteger(min) && Number.isInteger(max), 'A team’s size must be a whole number.');
  need(min >= 1, `A team cannot have ${min} students.`);
  need(min <= max, `The smallest size, ${min}, is above the largest, ${max}.`);
}

const studentsIn = (cohorts: readonly Cohort[]): number =>
  sumOf(cohorts, ({ students }) => students.length);

/** `teams` names the teams, as in "6 teams of 3–4". */
function checkRoom(teams: string, seats: SizeRange, students: number): void {
  const there = `there ${students === 1 ? 'is' : 'are'} ${students}`;
  need(seats.min <= students, `${teams} would need at least ${seats.min} students, but ${there}.`);
  need(seats.max >= students, `${teams} would hold at most ${seats.max} students, but ${there}.`);
}

/** `counts[c]` teams for cohort c: within `range`, or else differing by at most one. */
function repeatSlots(cohorts: readonly Cohort[], counts: number[], range?: SizeRange): Slot[] {
  return cohorts.flatMap(({ students }, cohort) => {
    const mean = students.length / counts[cohort];
    const size = range ?? { min: Math.floor(mean), max: Math.ceil(mean) };
    return Array.from({ length: counts[cohort] }, () => ({ cohort, size }));
  });
}

function slotsForSize(cohorts: readonly Cohort[], size: number): Slot[] {
  need(Number.isInteger(size) && size >= 2, `A team needs at least 2 students, not ${size}.`);
  const counts = cohorts.map(({ students }) => countForSize(students.length, size));
  return repeatSlots(cohorts, counts);
}

function slotsForCount(cohorts: readonly Cohort[], teams: number, range?: SizeRange): Slot[] {
  const students = studentsIn(cohorts);
  need(
    Number.isInteger(teams) && teams >= 1,
    `There is no team for ${counted(students, 'student')}.`,
  );
  const { min, max } = range ?? { min: 1, max: students };
  const asked = counted(teams, 'team') + (range ? ` of ${rangeText(range)}` : '');
  checkRoom(asked, { min: teams * min, max: teams * max }, students);

  const limits = cohorts.map((cohort) => countsForRange(cohort, { min, max }));
  const possible = { min: sumOf(limits, ({ min }) => min), max: sumOf(limits, ({ max }) => max) };
  need(
    teams >= possible.min && teams <= possible.max,
    `${asked} cannot be kept within ${cohorts.length} separate groups of students, which need ` +
      `${teams < possible.min ? `at least ${possible.min}` : `at most ${possible.max}`} teams.`,
  );
  return repeatSlots(cohorts, shareTeams(cohorts, limits, teams), range);
}

/** With no count given, teams are as near to the middle of the range as it allows. */
function slotsForRange(cohorts: readonly Cohort[], range: SizeRange): Slot[] {
  const counts = cohorts.map((cohort) => {
    const { min, max } = countsForRange(cohort, range);
    const ideal = countForSize(cohort.students.length, (range.min + range.max) / 2);
    return Math.max(min, Math.min(max, ideal));
  });
  return repeatSlots(cohorts, counts, range);
}

function slotsForEach(cohorts: readonly Cohort[], ranges: readonly SizeRange[]): Slot[] {
  ranges.forEach(checkRange);
  const seats = { min: sumOf(ranges, ({ min }) => min), max: sumOf(ranges, ({ max }) => max) };
  checkRoom(`The ${counted(ranges.length, 'team')} listed`, seats, studentsIn(cohorts));
  const headcounts = cohorts.map(({ students }) => students.length);
  const cohortOf = shareRanges(ranges, headcounts);
  if (cohortOf) return ranges.map((size, team) => ({ cohort: cohortOf[team], size }));
  throw new SetupError(
    `No way was found to share the listed sizes among separate groups of ` +
      `${headcounts.slice(0, 12).join(', ')}${headcounts.length > 12 ? '…' : ''} students. ` +
      `List the sizes for one group after another.`,
  );
}

/** The teams that a choice of sizes gives. Throws a `SetupError` that explains impossible sizes. */
export function slotsFor(choice: SizeChoice, cohorts: readonly Cohort[]): Slot[] {
  switch (choice.kind) {
    case 'size':
      return slotsForSize(cohorts, choice.size);
    case 'count':
      return slotsForCount(cohorts, choice.teams);
    case 'range':
      checkRange(choice.range);
      if (choice.teams === null) return slotsForRange(cohorts, choice.range);
      return slotsForCount(cohorts, choice.teams, choice.range);
    case 'each':
      return slotsForEach(cohorts, choice.ranges);
  }
}

/** The part of each team's range that leaves the other teams neither short nor too full. */
export function narrowed(ranges: readonly SizeRange[], students: number): SizeRange[] {
  const spareStudents = students - sumOf(ranges, ({ min }) => min);
  const spareSeats = sumOf(ranges, ({ max }) => max) - students;
  return ranges.map(({ min, max }) => ({
    min: Math.max(min, max - spareSeats),
    max: Math.min(max, min + spareStudents),
  }));
}
