import type { Roster } from '../../roster/roster.ts';
import type { Classroom, Round, SizeChoice, Team } from '../classroom.ts';
import { coded, columnNamed } from '../columns.ts';
import { groupBy } from '../lists.ts';
import { SetupError } from '../setup-error.ts';
import { listCodes, positionsOf, presence, studentIndex } from '../students.ts';
import { counted } from '../wording.ts';
import { slotsFor, type Slot } from './slots.ts';
import type { Cohort } from './team-count.ts';

export interface OpenTeam extends Slot {
  /** The team's position in `Round.teams` once the teams are formed. */
  readonly position: number;
}

/** The teams that forming would give, and who is to fill them. */
export interface SizePlan {
  /** The students to place (neither absent nor in a locked team), split by "keep within". */
  readonly cohorts: readonly Cohort[];
  readonly open: readonly OpenTeam[];
  readonly locked: readonly Team[];
}

function cohortsOf(roster: Roster, round: Round, locked: readonly Team[]): Cohort[] {
  const free = presence(roster, round).slice();
  for (const { members } of locked) for (const at of positionsOf(roster, members)) free[at] = 0;
  const students = [...free.keys()].filter((student) => free[student]);
  if (students.length === 0) {
    const cause = locked.length > 0 ? 'in a locked team or absent' : 'absent';
    throw new SetupError(`There is nobody to place: every student is ${cause}.`);
  }
  if (students.length === 1 && locked.length === 0) {
    throw new SetupError('There is only 1 student, and a team needs at least 2.');
  }
  const column = columnNamed(roster, round.within);
  if (!column) return [{ label: null, students }];
  const { codes, labels } = coded(column);
  const blankLast = (student: number): number =>
    codes[student] < 0 ? labels.length : codes[student];
  return [...groupBy(students, blankLast)]
    .sort(([a], [b]) => a - b)
    .map(([code, members]) => ({ label: labels.at(code) ?? 'Left blank', students: members }));
}

/** What is left of the choice once the locked teams have taken their part of it. */
function openChoice({ sizes, teams }: Round, locked: number): SizeChoice {
  if (sizes.kind === 'each') {
    return { ...sizes, ranges: sizes.ranges.filter((_, position) => !teams.at(position)?.locked) };
  }
  if (sizes.kind === 'size' || sizes.teams === null) return sizes;
  return { ...sizes, teams: Math.max(0, sizes.teams - locked) };
}

/** Each student's position in `cohorts`, or -1. */
export function cohortCodes(
  roster: Roster,
  cohorts: readonly Pick<Cohort, 'students'>[],
): Int32Array {
  const lists = cohorts.map(({ students }) => students);
  return listCodes(roster.students.length, lists);
}

/** Numbers the teams so that one with a pinned student belongs to that student's cohort. */
function followPins(open: OpenTeam[], cohorts: Cohort[], roster: Roster, round: Round): OpenTeam[] {
  const cohortOf = cohortCodes(roster, cohorts);
  const slotsOf = groupBy<Slot, number>(open, ({ cohort }) => cohort);
  const openPositions = new Set(open.map(({ position }) => position));
  const pins = round.rules.filter((rule) => rule.kind === 'pin');
  const claimed = new Map<number, Slot>();
  for (const [position, rivals] of groupBy(pins, ({ team }) => team)) {
    if (!openPositions.has(position)) continue;
    const wanted = rivals.flatMap(({ student }) => studentIndex(roster).get(student) ?? []);
    const slot = [...groupBy(wanted, (student) => cohortOf[student])]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([cohort]) => slotsOf.get(cohort) ?? [])
      .find((slots) => slots.length > 0)
      ?.pop();
    if (slot) claimed.set(position, slot);
  }
  const rest = [...slotsOf.values()].flat();
  let next = 0;
  return open.map(({ position }) => ({ ...(claimed.get(position) ?? rest[next++]), position }));
}

function openSlots(round: Round, cohorts: readonly Cohort[], locked: number): Slot[] {
  try {
    return slotsFor(openChoice(round, locked), cohorts);
  } catch (error) {
    if (locked === 0 || !(error instanceof SetupError)) throw error;
    throw new SetupError(`${error.message} That leaves out ${counted(locked, 'locked team')}.`);
  }
}

/** Throws a `SetupError` that explains impossible sizes with the numbers. */
export function planSizes({ roster }: Classroom, round: Round): SizePlan {
  const locked = round.teams.filter((team) => team.locked);
  const cohorts = cohortsOf(roster, round, locked);
  let position = 0;
  const open = openSlots(round, cohorts, locked.length).map((slot) => {
    while (round.teams.at(position)?.locked) position++;
    return { ...slot, position: position++ };
  });
  // A size that was listed for one team stays with that team.
  const renumber = cohorts.length > 1 && round.sizes.kind !== 'each';
  return { cohorts, locked, open: renumber ? followPins(open, cohorts, roster, round) : open };
}

/** Null where the sizes are impossible. */
export function planOrNull(classroom: Classroom, round: Round): SizePlan | null {
  try {
    return planSizes(classroom, round);
  } catch (error) {
    if (error instanceof SetupError) return null;
    throw error;
  }
}
