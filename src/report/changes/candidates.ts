import type { Classroom, Round } from '../../classroom/classroom.ts';
import { coded, columnNamed } from '../../classroom/columns.ts';
import { pinnedStudents } from '../../classroom/rules/pin.ts';
import { positionsOf } from '../../classroom/students.ts';
import { unmetRules } from '../../classroom/unmet.ts';
import { seatingOf } from '../seating.ts';
import type { Change } from './shift.ts';

/** A class this large offers so many good swaps that an even sample of its teams is enough. */
const MOST_CANDIDATES = 3000;
const MOST_PAIRS_PRICED = 40_000;

/** The moves and swaps open to a student. `mending` ones reach a team that a broken rule points to. */
export interface Candidates {
  readonly mending: readonly Change[];
  readonly others: readonly Change[];
}

function evenSample<T>(items: readonly T[], most: number): T[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, at) => at % stride === 0);
}

/** Those the student's own team needs come first, and then the teams with a fault of their own. */
function troubledTeams(classroom: Classroom, round: Round, student: number): Set<number> {
  const { roster } = classroom;
  const { teams, teamOf } = seatingOf(roster, round);
  const { key } = roster.students[student];
  const unmet = unmetRules(classroom, round);
  const own = unmet.filter(({ students }) => students.includes(key));
  const pins = own.flatMap(({ rule }) => (rule.kind === 'pin' ? rule.team : []));
  const named = own.flatMap(({ students }) => positionsOf(roster, students));
  const faulty = new Set(unmet.flatMap(({ teamIds }) => teamIds));
  const others = round.teams.flatMap(({ id, size }, at) =>
    faulty.has(id) || teams[at].length < size.min ? at : [],
  );
  return new Set([...pins, ...named.map((at) => teamOf[at]), ...others]);
}

/** Leaves out locked teams, pinned partners and, where it can, other sections. */
export function candidatesFor(classroom: Classroom, round: Round, student: number): Candidates {
  const { roster } = classroom;
  const { teams, teamOf } = seatingOf(roster, round);
  const { key } = roster.students[student];
  const pinned = pinnedStudents(round);
  const within = columnNamed(roster, round.within);
  const sections = within && coded(within).codes;
  const isNear = (team: number): boolean =>
    !sections ||
    teams[team].length === 0 ||
    teams[team].some((at) => sections[at] === sections[student]);

  const open = [...teams.keys()].filter((at) => at !== teamOf[student] && !round.teams[at].locked);
  const near = open.filter(isNear);
  const reachable = new Set(near.length > 0 ? near : open);
  const troubled = troubledTeams(classroom, round, student);

  function changesWith(team: number): Change[] {
    const move: Change = { kind: 'move', student: key, team: round.teams[team].id };
    // Swapping in from the tray would only put someone else there.
    if (teamOf[student] < 0) return [move];
    const partners = teams[team]
      .map((at) => roster.students[at].key)
      .filter((other) => !pinned.has(other));
    return [move, ...partners.map((other): Change => ({ kind: 'swap', student: key, other }))];
  }

  const meanSize = teamOf.length / Math.max(1, teams.length);
  const most = Math.min(MOST_CANDIDATES, Math.ceil(MOST_PAIRS_PRICED / meanSize));
  const calm = [...reachable].filter((team) => !troubled.has(team));
  return {
    mending: [...troubled]
      .filter((team) => reachable.has(team))
      .flatMap(changesWith)
      .slice(0, most),
    others: evenSample(evenSample(calm, most).flatMap(changesWith), most),
  };
}
