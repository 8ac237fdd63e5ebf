import type { Roster } from '../roster/roster.ts';
import { UNASSIGNED, type Problem } from '../solver/problem.ts';
import { restrict } from '../solver/restrict.ts';
import { membersByGroup } from '../solver/score.ts';
import type { Classroom, Round, Team } from './classroom.ts';
import { objectiveOf, separation } from './objective.ts';
import { gatherDemands, type Pin } from './rules/demands.ts';
import { resolveRules } from './rules/index.ts';
import { cohortCodes, planSizes, type SizePlan } from './sizes/plan.ts';
import { teamCodes } from './students.ts';
import { emptyTeams } from './team-names.ts';

/** What it costs two teammates to stay together in "Try another", in units of a typical pair. */
const VARIETY = 0.1;

export interface CompileOptions {
  /** Mildly discourages the round's present pairs, so that the search finds other good teams. */
  readonly different?: boolean;
  /** `sum` is the paper's plain sum of distances, with no allowance for team size. */
  readonly objective?: 'balanced' | 'sum';
}

/** Group g of the problem is `plan.open[g]`, and zone z is `plan.cohorts[z]`. */
export interface Compiled {
  readonly problem: Problem;
  readonly plan: SizePlan;
  readonly roster: Roster;
  /** Each element's position in the roster, in rising order. */
  readonly students: Int32Array;
  /** Every team in its final order: the locked ones as they are, and the others empty. */
  readonly teams: readonly Team[];
}

/** Grants pins in order while legal sizes remain. The others are later named as unmet. */
function grantPins(pins: readonly Pin[], plan: SizePlan, cohortOf: Int32Array): Int32Array {
  const granted = new Int32Array(cohortOf.length).fill(UNASSIGNED);
  const groupAt = new Map(plan.open.map(({ position }, group) => [position, group]));
  const pinned = new Int32Array(plan.open.length);
  const spare = plan.cohorts.map(({ students }) => students.length);
  for (const { cohort, size } of plan.open) spare[cohort] -= size.min;
  for (const { student, position } of pins) {
    const group = groupAt.get(position);
    if (group === undefined || granted[student] !== UNASSIGNED) continue;
    const { cohort, size } = plan.open[group];
    if (cohortOf[student] !== cohort || pinned[group] === size.max) continue;
    if (pinned[group] >= size.min) {
      if (spare[cohort] === 0) continue;
      spare[cohort]--;
    }
    pinned[group]++;
    granted[student] = group;
  }
  return granted;
}

/**
 * A round as a problem for the solver, without absent students and locked teams. Impossible
 * sizes throw a `SetupError`, but rules that cannot hold still give teams.
 */
export function compile(
  classroom: Classroom,
  round: Round,
  options: CompileOptions = {},
): Compiled {
  const { roster } = classroom;
  const count = roster.students.length;
  const plan = planSizes(classroom, round);
  const cohortOf = cohortCodes(roster, plan.cohorts);
  const students = cohortOf.map((_, at) => at).filter((student) => cohortOf[student] >= 0);

  const { pairs, sizePull, unit } = objectiveOf(classroom, round);
  const extra = options.different ? [separation(teamCodes(roster, round), VARIETY * unit)] : [];
  const { terms, pins } = gatherDemands(resolveRules(classroom, round), count);
  const whole: Problem = {
    count,
    minSizes: Int32Array.from(plan.open, ({ size }) => size.min),
    maxSizes: Int32Array.from(plan.open, ({ size }) => Math.min(size.max, students.length)),
    pairs: { ...pairs, distances: [...pairs.distances, ...extra] },
    ...(options.objective !== 'sum' && { perSize: true, sizePull }),
    ...(terms.length > 0 && { terms }),
  };
  const groups = Int32Array.from(plan.open.keys());
  const granted = grantPins(pins, plan, cohortOf);
  const zones = {
    ofElement: students.map((student) => cohortOf[student]),
    ofGroup: groups.map((group) => plan.open[group].cohort),
  };
  const problem: Problem = {
    ...(students.length === count ? whole : restrict(whole, groups, students).problem),
    ...(pins.length > 0 && { pins: students.map((student) => granted[student]) }),
    ...(plan.cohorts.length > 1 && { zones }),
  };
  return { problem, plan, roster, students, teams: emptyTeams(round, plan) };
}

/** A solution as teams. Put them in a round with `withTeams`. */
export function teamsFrom({ plan, roster, students, teams }: Compiled, groups: Int32Array): Team[] {
  const filled = [...teams];
  membersByGroup(groups, plan.open.length).forEach((elements, group) => {
    const { position } = plan.open[group];
    const members = elements.map((element) => roster.students[students[element]].key);
    filled[position] = { ...teams[position], members };
  });
  return filled;
}
