import type { Roster, StudentKey } from '../roster/roster.ts';
import type { Classroom, Round, Rule, SizeChoice, SizeRange, Team } from './classroom.ts';
import { newId, withRules } from './document.ts';
import { isOutOfDate, markFormed } from './formed-with.ts';
import { planOrNull } from './sizes/plan.ts';
import { teamNamer } from './team-names.ts';

// What a teacher does by hand. An edit that changes nothing returns the round that it was given.

export type Place =
  | { readonly kind: 'team'; readonly id: string }
  | { readonly kind: 'absent' }
  | { readonly kind: 'unplaced' };

export function teamOf({ teams }: Round, student: StudentKey): Team | undefined {
  return teams.find(({ members }) => members.includes(student));
}

export function unplacedIn(
  { students }: Roster,
  teams: readonly Team[],
  absent: readonly StudentKey[],
): StudentKey[] {
  const placed = new Set(absent);
  for (const { members } of teams) for (const student of members) placed.add(student);
  return students.map(({ key }) => key).filter((student) => !placed.has(student));
}

const pins = (rule: Rule, student: StudentKey): boolean =>
  rule.kind === 'pin' && rule.student === student;

export function isPinned({ rules }: Round, student: StudentKey): boolean {
  return rules.some((rule) => pins(rule, student));
}

/** Pins a student to the team that they are in, or takes their pin away. */
export function setPinned(round: Round, student: StudentKey, pinned: boolean): Round {
  const free = isPinned(round, student)
    ? { ...round, rules: round.rules.filter((rule) => !pins(rule, student)) }
    : round;
  const team = round.teams.findIndex(({ members }) => members.includes(student));
  return pinned && team >= 0 ? withRules(free, [{ kind: 'pin', student, team }]) : free;
}

/** A pin goes with its student to another team, and waits for one who is absent. */
function carryPin(round: Round, student: StudentKey): Round {
  const stays = !isPinned(round, student) || round.absent.includes(student);
  return stays ? round : setPinned(round, student, true);
}

/** The list with the student, or without. An untouched list keeps its identity. */
function listing(
  list: readonly StudentKey[],
  student: StudentKey,
  held: boolean,
): readonly StudentKey[] {
  if (list.includes(student) === held) return list;
  return held ? [...list, student] : list.filter((other) => other !== student);
}

function withMembers(round: Round, membersOf: (team: Team) => readonly StudentKey[]): Round {
  const teams = round.teams.map((team) => {
    const members = membersOf(team);
    return members === team.members ? team : { ...team, members };
  });
  return teams.every((team, at) => team === round.teams[at]) ? round : { ...round, teams };
}

export function moveStudent(round: Round, student: StudentKey, place: Place): Round {
  const into = place.kind === 'team' ? place.id : null;
  if (into !== null && !round.teams.some(({ id }) => id === into)) return round;
  const moved = withMembers(round, ({ id, members }) => listing(members, student, id === into));
  const absent = listing(round.absent, student, place.kind === 'absent');
  if (moved === round && absent === round.absent) return round;
  const next = { ...moved, absent };
  // Someone who is back from an absence is unplaced, but their pin still says where they belong.
  return into === null && moved === round ? next : carryPin(next, student);
}

/** Each takes the other's seat. A student who gives way to one from the tray is left unplaced. */
export function swapStudents(round: Round, one: StudentKey, other: StudentKey): Round {
  if (teamOf(round, one) === teamOf(round, other)) return round;
  const partner = (student: StudentKey): StudentKey =>
    student === one ? other : student === other ? one : student;
  const swapped = withMembers(round, ({ members }) =>
    members.includes(one) || members.includes(other) ? members.map(partner) : members,
  );
  const absent = listing(listing(round.absent, one, false), other, false);
  return [one, other].reduce(carryPin, { ...swapped, absent });
}

function changeTeam(
  round: Round,
  id: string,
  change: Partial<Pick<Team, 'name' | 'locked'>>,
): Round {
  const at = round.teams.findIndex((team) => team.id === id);
  if (at < 0) return round;
  const before = round.teams[at];
  const after = { ...before, ...change };
  if (after.name === before.name && after.locked === before.locked) return round;
  return { ...round, teams: round.teams.with(at, after) };
}

export function setLocked(round: Round, id: string, locked: boolean): Round {
  return changeTeam(round, id, { locked });
}

/** Platforms merge teams whose names differ only in case, so those count as one name. */
export function isNameTaken({ teams }: Round, name: string, exceptId?: string): boolean {
  return teams.some(
    (team) => team.id !== exceptId && team.name.toLowerCase() === name.toLowerCase(),
  );
}

export function renameTeam(round: Round, id: string, name: string): Round {
  return name === '' || isNameTaken(round, name, id) ? round : changeTeam(round, id, { name });
}

/** The size that forming again would give each unlocked position, or null if it is impossible. */
function plannedSizes(classroom: Classroom, round: Round): Map<number, SizeRange> | null {
  const plan = planOrNull(classroom, round);
  return plan && new Map(plan.open.map(({ position, size }) => [position, size]));
}

/** Neither the size that a team has nor the one that it is now heading for should be flagged. */
function alsoAllowing(team: Team, planned: SizeRange | undefined): Team {
  if (!planned) return team;
  const { min, max } = team.members.length === 0 ? planned : team.size;
  const size = { min: Math.min(min, planned.min), max: Math.max(max, planned.max) };
  return size.min === team.size.min && size.max === team.size.max ? team : { ...team, size };
}

/** Makes the size choice give as many teams as there now are, so that forming again keeps them. */
function recount(classroom: Classroom, before: Round, after: Round): Round {
  const count: SizeChoice = { kind: 'count', teams: after.teams.length };
  let { sizes } = after;
  if (sizes.kind === 'range') sizes = { ...sizes, teams: count.teams };
  const givesCount =
    sizes.kind === 'each' ? sizes.ranges.length === count.teams : sizes.kind === 'range';
  if (!givesCount || !plannedSizes(classroom, { ...after, sizes })) sizes = count;
  const planned = plannedSizes(classroom, { ...after, sizes });
  const teams = after.teams.map((team, position) => alsoAllowing(team, planned?.get(position)));
  const round = { ...after, sizes, teams };
  return isOutOfDate(before) ? round : markFormed(round);
}

function withRanges(
  sizes: SizeChoice,
  change: (ranges: readonly SizeRange[]) => SizeRange[],
): SizeChoice {
  return sizes.kind === 'each' ? { ...sizes, ranges: change(sizes.ranges) } : sizes;
}

/** Adds an empty team after the others. */
export function addTeam(round: Round, classroom: Classroom): Round {
  const name = teamNamer(round.teams)(round.teams.length + 1);
  const size = round.teams.at(-1)?.size ?? { min: 1, max: classroom.roster.students.length };
  const team: Team = { id: newId(), name, members: [], size, locked: false };
  const sizes = withRanges(round.sizes, (ranges) => [...ranges, size]);
  return recount(classroom, round, { ...round, sizes, teams: [...round.teams, team] });
}

/** Leaves the team's students unplaced and drops its pins. The last team cannot be removed. */
export function removeTeam(round: Round, classroom: Classroom, id: string): Round {
  const gone = round.teams.findIndex((team) => team.id === id);
  if (gone < 0 || round.teams.length === 1) return round;
  const rules = round.rules.flatMap((rule): Rule[] => {
    if (rule.kind !== 'pin' || rule.team < gone) return [rule];
    return rule.team === gone ? [] : [{ ...rule, team: rule.team - 1 }];
  });
  const sizes = withRanges(round.sizes, (ranges) => ranges.toSpliced(gone, 1));
  return recount(classroom, round, {
    ...round,
    sizes,
    rules,
    teams: round.teams.toSpliced(gone, 1),
  });
}
