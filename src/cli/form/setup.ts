import type { Classroom, Goal, Round, SizeChoice } from '../../classroom/classroom.ts';
import { activeRound, createClassroom, withRound, withRules } from '../../classroom/document.ts';
import { GOAL_NAMES } from '../../classroom/goals/index.ts';
import { describeRule } from '../../classroom/rules/index.ts';
import { parseRange, parseRanges } from '../../classroom/sizes/parse.ts';
import { planSizes } from '../../classroom/sizes/plan.ts';
import type { Roster } from '../../roster/roster.ts';
import { lookUpHeaders, splitAtColumn } from '../look-up.ts';
import { UsageError } from '../usage-error.ts';
import type { SetupFlags } from './flags.ts';
import { keysIn, rulesFrom } from './rules.ts';

const MOST_WEIGHT = 1_000_000;

function sizesFrom({ size, teams, sizes }: SetupFlags): SizeChoice | null {
  if (sizes !== undefined) return { kind: 'each', ranges: parseRanges(sizes) };
  if (size === undefined) return teams === undefined ? null : { kind: 'count', teams };
  const range = parseRange(size);
  // With a number of teams, a single size can only mean exactly that size.
  if (/[-–]/.test(size) || teams !== undefined)
    return { kind: 'range', range, teams: teams ?? null };
  return { kind: 'size', size: range.min };
}

function goalFrom(roster: Roster, kind: Goal['kind'], text: string): Goal {
  const [column, typed] = splitAtColumn(roster, text, ':');
  if (['name', 'id', 'email'].includes(column.kind)) {
    throw new UsageError(
      `“${column.header}” was read as ${column.kind}s, which differ for everyone, so it cannot be a goal.`,
    );
  }
  const weight = typed === null ? 1 : Number(typed.trim() || NaN);
  if (weight >= 0 && weight <= MOST_WEIGHT) return { column: column.header, kind, weight };
  throw new UsageError(
    `The weight of “${column.header}” must be a number from 0 to ${MOST_WEIGHT}, not “${typed ?? ''}”.`,
  );
}

function withinFrom(roster: Roster, headers: readonly string[] = []): string | null {
  const columns = lookUpHeaders(roster, headers);
  if (columns.length > 1) throw new UsageError(`--within takes one column, not ${columns.length}.`);
  return columns.at(0) ?? null;
}

function checkPins(classroom: Classroom, round: Round): void {
  const teams = planSizes(classroom, round).open.length;
  for (const rule of round.rules) {
    if (rule.kind !== 'pin' || (rule.team >= 0 && rule.team < teams)) continue;
    const pin = describeRule(classroom, round, rule).replace(/^Pin/, 'Cannot pin');
    throw new UsageError(`${pin}: the teams are numbered from 1 to ${teams}.`);
  }
}

/** The class that the flags describe, as the page would hold it. */
export function classroomFrom(roster: Roster, flags: SetupFlags): Classroom {
  const classroom = createClassroom(roster);
  const defaults = activeRound(classroom);
  const goals = GOAL_NAMES.flatMap((kind) =>
    (flags[kind] ?? []).map((text) => goalFrom(roster, kind, text)),
  );
  const round: Round = {
    ...withRules(defaults, rulesFrom(roster, flags)),
    sizes: sizesFrom(flags) ?? defaults.sizes,
    goals: goals.length > 0 ? goals : defaults.goals,
    within: withinFrom(roster, flags.within),
    absent: (flags.absent ?? []).flatMap((text) => keysIn(roster, text)),
  };
  checkPins(classroom, round);
  return withRound(classroom, round);
}
