import type { Classroom, Round, SizeRange } from '../../classroom/classroom.ts';
import { withTeams } from '../../classroom/document.ts';
import { groupBy } from '../../classroom/lists.ts';
import { resolveRules, type ResolvedRule } from '../../classroom/rules/index.ts';
import { cohortCodes, type OpenTeam, type SizePlan } from '../../classroom/sizes/plan.ts';
import { narrowed } from '../../classroom/sizes/slots.ts';
import { namesOf, presence } from '../../classroom/students.ts';
import { emptyTeams } from '../../classroom/team-names.ts';
import { leastOf, mostOf } from '../numbers.ts';

/** However the teams are formed, at least one of these rules will be unmet. */
export interface Unavoidable {
  readonly message: string;
  readonly ruleIds: readonly string[];
}

/** A team to be filled. Its sizes are narrowed to those that leave room for the other teams. */
export interface PlannedTeam extends SizeRange {
  readonly position: number;
  readonly name: string;
}

/** The students who share some teams: the class, or one section, less the locked teams. */
export interface Section {
  readonly students: readonly number[];
  readonly teams: readonly PlannedTeam[];
  readonly smallest: number;
  readonly largest: number;
  /** " in section B", " outside the locked teams", or nothing. */
  readonly where: string;
}

/** What is known of a round before its teams are formed. */
export interface Situation {
  readonly classroom: Classroom;
  /** With the teams that forming would give: the locked ones as they are, and the others empty. */
  readonly round: Round;
  readonly rules: readonly ResolvedRule[];
  readonly present: Uint8Array;
  /** Sections of one team leave no choice. */
  readonly settled: readonly Section[];
  readonly open: readonly Section[];
  /** Each student's position in `open`, or -1. */
  readonly sectionOf: Int32Array;
  readonly names: (students: readonly number[], joint?: string) => string;
}

function plannedTeams(slots: readonly OpenTeam[], students: number, round: Round): PlannedTeam[] {
  const ranges = slots.map(({ size }) => size);
  return narrowed(ranges, students).map((size, at) => {
    const { position } = slots[at];
    return { ...size, position, name: round.teams[position].name };
  });
}

function inSection(label: string | null): string {
  if (label === null) return '';
  // "Lab 3" explains itself, and "3" does not.
  return /\p{L}{3}/u.test(label) ? ` in “${label}”` : ` in section “${label}”`;
}

function sectionsOf(plan: SizePlan, round: Round): Section[] {
  const slots = groupBy(plan.open, ({ cohort }) => cohort);
  const unlocked = plan.locked.length > 0 ? ' outside the locked teams' : '';
  return plan.cohorts.map(({ label, students }, cohort) => {
    const teams = plannedTeams(slots.get(cohort) ?? [], students.length, round);
    return {
      students,
      teams,
      smallest: leastOf(teams, ({ min }) => min),
      largest: mostOf(teams, ({ max }) => max),
      where: inSection(label) + unlocked,
    };
  });
}

export function situationOf(classroom: Classroom, current: Round, plan: SizePlan): Situation {
  const { roster } = classroom;
  const round = withTeams(current, emptyTeams(current, plan));
  const sections = sectionsOf(plan, round);
  const open = sections.filter(({ teams }) => teams.length > 1);
  return {
    classroom,
    round,
    rules: resolveRules(classroom, round),
    present: presence(roster, round),
    settled: sections.filter(({ teams }) => teams.length === 1),
    open,
    sectionOf: cohortCodes(roster, open),
    names: (students, joint) => namesOf(roster, students, joint),
  };
}

export function rulesOf<Kind extends ResolvedRule['kind']>(
  { rules }: Situation,
  kind: Kind,
): (ResolvedRule & { readonly kind: Kind })[] {
  return rules.filter((rule): rule is ResolvedRule & { kind: Kind } => rule.kind === kind);
}
