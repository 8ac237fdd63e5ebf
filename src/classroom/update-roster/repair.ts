import type { StudentKey } from '../../roster/roster.ts';
import { UNASSIGNED } from '../../solver/problem.ts';
import type { Classroom, Round, SizeChoice, SizeRange, Team } from '../classroom.ts';
import { activeRound, newId, withTeams } from '../document.ts';
import { sumOf } from '../lists.ts';
import { objectiveOf } from '../objective.ts';
import { gatherDemands } from '../rules/demands.ts';
import { resolveRules } from '../rules/index.ts';
import { pinnedStudents } from '../rules/pin.ts';
import { positionsOf } from '../students.ts';
import { teamNamer } from '../team-names.ts';
import { unmetRules } from '../unmet.ts';
import { fillTeams } from './fill.ts';
import { allowed, chooseLayout } from './layout.ts';
import { mendRules } from './mend.ts';
import { Seats } from './seats.ts';
import { type Section, sectionsOf } from './sections.ts';

/** The round's teams, with new ones after them, and the sizes that each is to be brought within. */
interface Plan {
  readonly teams: Team[];
  readonly bounds: SizeRange[];
  readonly closed: Set<number>;
  readonly sections: { readonly teams: number[]; readonly waiting: readonly StudentKey[] }[];
}

/** A number of teams says nothing about a section that has none, so it follows the others' size. */
function choiceForNewSection({ sizes, teams }: Round): SizeChoice {
  if (sizes.kind === 'size') return sizes;
  if (sizes.kind === 'range') return { ...sizes, teams: null };
  const mean = sumOf(teams, ({ size }) => size.min + size.max) / (2 * teams.length);
  return { kind: 'size', size: Math.max(2, Math.round(mean)) };
}

function planTeams(round: Round, sections: readonly Section[]): Plan {
  const bounds = round.teams.map(({ members }) => ({ min: members.length, max: members.length }));
  const plan: Plan = { teams: [...round.teams], bounds, closed: new Set(), sections: [] };
  const nextName = teamNamer(round.teams);
  for (const { teams, waiting } of sections) {
    // Someone who is alone in a new section has nobody to form a team with.
    if (teams.length === 0 && waiting.length < 2) continue;
    const choice = teams.length > 0 ? round.sizes : choiceForNewSection(round);
    const { kept, closed, sizes } = chooseLayout(choice, teams, waiting.length);
    const positions = sizes.map((size, at) => {
      const position = kept.at(at)?.position ?? plan.teams.length;
      const team = round.teams.at(position) ?? {
        id: newId(),
        name: nextName(position + 1),
        members: [],
      };
      plan.teams[position] = {
        ...team,
        locked: false,
        size: { ...size, min: Math.max(1, size.min) },
      };
      plan.bounds[position] = allowed(size, kept.at(at));
      return position;
    });
    for (const { position } of closed) plan.closed.add(position);
    const homeless = closed.flatMap(({ position }) => round.teams[position].members);
    plan.sections.push({ teams: positions, waiting: [...waiting, ...homeless] });
  }
  return plan;
}

function seatsFor(classroom: Classroom, round: Round, { teams, bounds }: Plan): Seats {
  const count = classroom.roster.students.length;
  const demands = gatherDemands(resolveRules(classroom, round), count);
  const pins = new Int32Array(count).fill(UNASSIGNED);
  for (const { student, position } of demands.pins) pins[student] = position;
  const problem = {
    count,
    minSizes: Int32Array.from(bounds, ({ min }) => min),
    maxSizes: Int32Array.from(bounds, ({ max }) => Math.min(max, count)),
    pairs: objectiveOf(classroom, round).pairs,
    terms: demands.terms,
    pins,
  };
  const largest = teams.reduce(
    (most, { members }, at) => Math.max(most, members.length, problem.maxSizes[at]),
    0,
  );
  const seats = new Seats(problem, largest + 1);
  teams.forEach(({ members }, team) => {
    for (const student of positionsOf(classroom.roster, members)) seats.move(student, team);
  });
  return seats;
}

/** Those who stay keep their order, and those who arrive come after them. */
function teamsIn(seats: Seats, { roster }: Classroom, { teams }: Plan): Team[] {
  return teams.map((team, at) => {
    const inTeam = new Set(seats.membersOf(at).map((student) => roster.students[student].key));
    const stayed = team.members.filter((key) => inTeam.has(key));
    return { ...team, members: [...new Set([...stayed, ...inTeam])] };
  });
}

function breachesByTeam(classroom: Classroom, round: Round): [rule: string, team: string][] {
  return unmetRules(classroom, round).flatMap(({ rule, teamIds }) =>
    teamIds.map((team): [string, string] => [rule.id, team]),
  );
}

/** The positions of teams that break a rule that they kept before. */
function newlyFaulty(before: Classroom, now: Classroom, round: Round): Set<number> {
  const known = new Set(breachesByTeam(before, activeRound(before)).map(String));
  const fresh = breachesByTeam(now, round).filter((breach) => !known.has(String(breach)));
  const ids = new Set(fresh.map(([, team]) => team));
  return new Set(round.teams.flatMap(({ id }, position) => (ids.has(id) ? position : [])));
}

/** The open round of `now`, which is `before` on a new roster, with its teams made whole again. */
export function repairRound(before: Classroom, now: Classroom, joiners: StudentKey[]): Round {
  const round = activeRound(now);
  const pinned = pinnedStudents(round);
  const earlier = { roster: before.roster, round: activeRound(before) };
  const plan = planTeams(
    round,
    sectionsOf(earlier, { roster: now.roster, round }, joiners, pinned),
  );
  const seats = seatsFor(now, round, plan);
  const homes = seats.groupOf.slice();

  const waiting = plan.sections.map((section) => positionsOf(now.roster, section.waiting));
  for (const student of waiting.flat()) seats.move(student, UNASSIGNED);
  plan.sections.forEach(({ teams }, at) => fillTeams(seats, teams, waiting[at]));

  const faulty = newlyFaulty(before, now, { ...round, teams: teamsIn(seats, now, plan) });
  for (const { teams } of plan.sections) mendRules(seats, teams, faulty, homes);

  const teams = teamsIn(seats, now, plan).filter((_, position) => !plan.closed.has(position));
  return withTeams(round, teams);
}
