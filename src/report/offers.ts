import type { Round, RuleBody } from '../classroom/classroom.ts';
import { coded } from '../classroom/columns.ts';
import { weighted } from '../classroom/goals/index.ts';
import { sumOf } from '../classroom/lists.ts';
import { valuesLabel } from '../classroom/rules/marked.ts';
import { counted } from '../classroom/wording.ts';
import type { Column, Roster } from '../roster/roster.ts';
import { seatingOf, type Seating } from './seating.ts';
import { answersOf, countAnswers } from './values.ts';

/** A free-text column can hold thousands of answers. */
const MOST_GROUPS = 20;
/** Declining to answer is not an identity that anyone is alone in. */
const NO_ANSWER =
  /\b(prefer|rather|declined?|wish) (not|to)\b|^(unknown|not (stated|specified|given)|n\/?a)$/i;

/** Students whom the teams leave alone in their gender or ethnicity, and the rule against that. */
interface Isolation {
  readonly students: readonly number[];
  /** It names nobody, since it may show on a shared screen. */
  readonly sentence: string;
  readonly rule: RuleBody & { readonly kind: 'never-alone' };
}

/** Those who are alone with any of these answers, but have someone in their pool to be with. */
function aloneWith(column: Column, codes: ReadonlySet<number>, { arrangement }: Seating): number[] {
  const { given } = answersOf(column);
  const holds = (student: number): boolean => given[student].some((code) => codes.has(code));
  return arrangement.flatMap((teams) => {
    const holders = teams.map((members) => members.filter(holds));
    if (sumOf(holders, ({ length }) => length) < 2) return [];
    // In a pair, being the only one is not being outnumbered.
    return holders.filter(({ length }, team) => length === 1 && teams[team].length > 2).flat();
  });
}

/** Each answer that several students give, and then together those that only one gives. */
function groupsIn(column: Column, round: Round, seating: Seating): number[][] {
  const ruled = new Set(
    round.rules.flatMap((rule) =>
      rule.kind === 'never-alone' && rule.column === column.header ? rule.values : [],
    ),
  );
  const counts = countAnswers(column, seating.teams.flat()).filter(
    ({ label }) => !ruled.has(label) && !NO_ANSWER.test(label),
  );
  const shared = counts.filter(({ count }) => count > 1).map(({ code }) => [code]);
  const unique = counts.filter(({ count }) => count === 1).map(({ code }) => code);
  return unique.length > 1 ? [...shared, unique] : shared;
}

function isolationsIn(roster: Roster, round: Round, column: Column): Isolation[] {
  const seating = seatingOf(roster, round);
  return groupsIn(column, round, seating)
    .slice(0, MOST_GROUPS)
    .flatMap((codes) => {
      const students = aloneWith(column, new Set(codes), seating);
      if (students.length === 0) return [];
      const values = codes.map((code) => answersOf(column).labels[code]);
      const rule = { kind: 'never-alone', column: column.header, values } as const;
      const who = counted(students.length, 'student is', 'students are each');
      const sentence = `${who} the only one in their team with “${valuesLabel(roster, rule)}”.`;
      return { students, sentence, rule };
    });
}

/** What a "never alone" rule would prevent, and none covers yet. The largest comes first. */
export function isolations(roster: Roster, round: Round): Isolation[] {
  return roster.columns
    .filter(({ role, levels }) => (role === 'gender' || role === 'ethnicity') && levels.length > 1)
    .flatMap((column) => isolationsIn(roster, round, column))
    .sort((a, b) => b.students.length - a.students.length);
}

/** A section column that teams span, while they are kept within none. */
export function sectionOffer(
  roster: Roster,
  round: Round,
): { header: string; sentence: string } | null {
  if (round.within !== null) return null;
  const { teams } = seatingOf(roster, round);
  for (const column of roster.columns) {
    // Mixing the column says that the teacher means teams to span it.
    const mixed = weighted(round.goals).some(
      ({ column: own, kind }) => own === column.header && kind !== 'match',
    );
    if (column.role !== 'section' || mixed) continue;
    const { codes } = coded(column);
    const spanning = teams.filter((members) =>
      members.some((at) => codes[at] !== codes[members[0]]),
    );
    if (spanning.length === 0) continue;
    const who = counted(spanning.length, 'team has', 'teams have');
    return { header: column.header, sentence: `${who} students from more than one section.` };
  }
  return null;
}
