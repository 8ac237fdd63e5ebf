import type { Round, RuleBody } from '../../classroom/classroom.ts';
import { offeredRules, type Offer } from '../../classroom/offers.ts';
import { listed } from '../../classroom/wording.ts';
import type { Roster } from '../../roster/roster.ts';

const SUBJECTS: Partial<Record<RuleBody['kind'], string>> = { 'new-teammates': 'earlier teams' };

/** The rules that the file's own columns call for, and that the round does not have. */
export function unusedRules(roster: Roster, { rules }: Round): Offer[] {
  return offeredRules(roster).filter(({ body }) => !rules.some(({ kind }) => kind === body.kind));
}

export function unusedSentence(unused: readonly Offer[]): string {
  const subjects = unused.map(({ label, body }) => SUBJECTS[body.kind] ?? label.toLowerCase());
  return `The roster has ${listed(subjects)} that no rule uses yet.`;
}
