import type { Roster } from '../roster/roster.ts';
import type { Round, RuleBody } from './classroom.ts';
import { matchName, type NameMatch } from './names/match-name.ts';
import { splitNames } from './names/split-names.ts';

export type PastedKind = 'apart' | 'together' | 'pin';

interface PastedLine {
  readonly text: string;
  readonly names: readonly (NameMatch & { readonly typed: string })[];
  /** For a pin, the team's position. */
  readonly team: number | null;
}

/** "Ada = 3", "Ada, Team 3", or a team's own name after a tab. */
function splitPin(text: string, { teams }: Round): { who: string; team: number | null } {
  const [, who = text, label = ''] = /^(.*)[=,;:\t](.*)$/.exec(text) ?? [];
  const typed = label.trim().toLowerCase();
  const named = teams.findIndex(({ name }) =>
    [typed, `team ${typed}`].includes(name.toLowerCase()),
  );
  if (named >= 0) return { who, team: named };
  const number = Number(/^(?:team\s*)?(\d+)$/.exec(typed)?.[1]);
  return { who, team: number >= 1 ? number - 1 : null };
}

/** One rule to a line, with each name matched against the roster. */
export function readPasted(
  roster: Roster,
  round: Round,
  kind: PastedKind,
  pasted: string,
): PastedLine[] {
  const lines = pasted.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
  return lines.map((text) => {
    const { who, team } = kind === 'pin' ? splitPin(text, round) : { who: text, team: null };
    const names = splitNames(roster, who).map((typed) => ({ typed, ...matchName(roster, typed) }));
    return { text, names, team };
  });
}

interface PastedContext {
  readonly roster: Roster;
  readonly kind: PastedKind;
  readonly teamCount: number;
  /** The teacher's verdicts on names, by what was typed. */
  readonly verdicts: ReadonlyMap<string, number | null>;
}

/** A line's rules, or why it gives none. */
export function rulesInLine(
  { names, team }: PastedLine,
  { roster, kind, teamCount, verdicts }: PastedContext,
): { bodies: RuleBody[]; fault: string | null } {
  const refuse = (fault: string): { bodies: []; fault: string } => ({ bodies: [], fault });
  const keys = new Set<string>();
  for (const { typed, student: guess, candidates } of names) {
    const student = verdicts.has(typed) ? verdicts.get(typed) : guess;
    if (typeof student === 'number') keys.add(roster.students[student].key);
    else
      return refuse(candidates.length > 0 ? `Who is “${typed}”?` : `Nobody is called “${typed}”.`);
  }
  const students = [...keys];
  if (kind !== 'pin') {
    if (students.length < 2) return refuse('It needs at least two students.');
    return { bodies: [{ kind, students }], fault: null };
  }
  if (team === null || students.length === 0) return refuse('It needs a student and then a team.');
  if (team >= teamCount) return refuse(`There is no team ${team + 1}.`);
  return { bodies: students.map((student) => ({ kind, student, team })), fault: null };
}
