import type { Round } from '../../classroom/classroom.ts';
import { isNumeric } from '../../classroom/goals/features.ts';
import { clipped, counted, listed } from '../../classroom/wording.ts';
import type { Roster } from '../../roster/roster.ts';
import { gaugesOf, LAG_TOLERANCE, type Gauge } from '../gauges.ts';
import { poolName } from '../measures/measure.ts';
import { seatingOf, type Members, type Pool } from '../seating.ts';
import { answersOf, averageOf, countAnswers, numbersIn, risingNumbers } from '../values.ts';
import { levelText, rangeWords } from '../words.ts';

const MOST_NOTES = 4;

interface Place {
  readonly student: number;
  readonly teammates: Members;
  readonly pool: Pool;
  /** "the class" or "their section". */
  readonly peers: string;
}

// Each note says what a student brings to a team. None ranks them against their teammates.

function numberNote(
  { goal, column }: Gauge,
  { student, teammates, pool, peers }: Place,
): string | null {
  const numbers = numbersIn(column);
  if (Number.isNaN(numbers[student] + averageOf(numbers, teammates))) return null;
  const members = [student, ...teammates];
  if (goal.kind === 'even') {
    const [team, whole] = [members, pool.students].map((at) =>
      levelText(column, averageOf(numbers, at)),
    );
    return `with them the team averages ${team}, and ${peers} ${whole}`;
  }
  const range = rangeWords(column, risingNumbers(column, members));
  return goal.kind === 'mix'
    ? `they widen the team’s range (${range})`
    : `they are within their teammates’ range (${range})`;
}

function answerNote({ goal, column }: Gauge, { student, teammates, peers }: Place): string | null {
  const { labels, given } = answersOf(column);
  const own = given[student];
  const held = new Set(countAnswers(column, teammates).map(({ code }) => code));
  const quote = (codes: readonly number[]): string =>
    listed(
      codes.map((code) => `“${clipped(labels[code], 30)}”`),
      'and',
      3,
    );
  if (own.length === 0) return null;
  if (goal.kind === 'even') return `they help the team to mirror ${peers}`;
  if (goal.kind === 'match') {
    const shared = own.filter((code) => held.has(code));
    const alike = teammates.filter((at) => given[at].some((code) => shared.includes(code))).length;
    return alike > 0
      ? `they have ${quote(shared)} in common with ${counted(alike, 'teammate')}`
      : null;
  }
  // Being the only one of a gender or an ethnicity is not a contribution to hold up.
  if (column.role === 'gender' || column.role === 'ethnicity') return null;
  const fresh = own.filter((code) => !held.has(code));
  return fresh.length > 0 ? `they bring ${quote(fresh)}, which no teammate has` : null;
}

/** The goals on which a student's team does better with them than without, the clearest first. */
export function goalNotes(
  roster: Roster,
  round: Round,
  student: number,
  teammates: Members,
): string[] {
  const { pools, poolOf, teamOf } = seatingOf(roster, round);
  const pool = pools[poolOf[teamOf[student]]];
  const place = { student, teammates, pool, peers: poolName(pools, 'their') };
  if (teammates.length === 0) return [];
  const notes = gaugesOf(roster, round).flatMap((gauge) => {
    const { measure, goal, column } = gauge;
    const help = measure.lag(teammates, pool) - measure.lag([student, ...teammates], pool);
    // Joining a team can never narrow its range, so for matching it is enough not to widen it.
    if (help < (goal.kind === 'match' ? -LAG_TOLERANCE : LAG_TOLERANCE)) return [];
    const note = (isNumeric(column) ? numberNote : answerNote)(gauge, place);
    return note === null
      ? []
      : { text: `${gauge.name}: ${note}.`, worth: (goal.weight * help) / gauge.chance() };
  });
  return notes
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_NOTES)
    .map(({ text }) => text);
}
