import type { Round } from '../../classroom/classroom.ts';
import { withRules } from '../../classroom/document.ts';
import { isolations, sectionOffer } from '../../report/offers.ts';
import type { Roster } from '../../roster/roster.ts';
import { editRound } from '../../store/document.ts';
import { formTeams } from '../../store/search.ts';
import { unusedRules, unusedSentence } from '../setup/unused-rules.ts';

/** Something the teacher may not have meant, and the one click that puts it right. */
export interface Offer {
  /** Empty for an offer that is about no one column. */
  readonly column: string;
  readonly sentence: string;
  readonly students: readonly number[];
  readonly action: string;
  readonly accept: () => void;
}

function changeAndForm(label: string, change: (round: Round) => Round): () => void {
  return () => {
    editRound(label, change);
    void formTeams();
  };
}

function unusedOffers(roster: Roster, round: Round): Offer[] {
  const unused = unusedRules(roster, round);
  if (unused.length === 0) return [];
  const bodies = unused.map(({ body }) => body);
  const accept = changeAndForm('Add rules', (now) => withRules(now, bodies));
  const action = 'Use them and form again';
  return [{ column: '', sentence: unusedSentence(unused), students: [], action, accept }];
}

/** Sections come first: keeping within them changes every team. */
export function offersFor(roster: Roster, round: Round): Offer[] {
  const alone = isolations(roster, round).map(({ sentence, students, rule }) => ({
    column: rule.column,
    sentence,
    students,
    action: 'Add “never alone” and form again',
    accept: changeAndForm('Add a rule', (now) => withRules(now, [rule])),
  }));
  const others = [...alone, ...unusedOffers(roster, round)];
  const section = sectionOffer(roster, round);
  if (!section) return others;
  const { header, sentence } = section;
  const accept = changeAndForm('Keep within sections', (now) => ({ ...now, within: header }));
  const action = 'Keep within sections and form again';
  return [{ column: header, sentence, students: [], action, accept }, ...others];
}
