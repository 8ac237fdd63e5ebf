import type { Round } from '../../classroom/classroom.ts';
import { withRules } from '../../classroom/document.ts';
import { isolations, sectionOffer } from '../../report/offers.ts';
import type { Roster } from '../../roster/roster.ts';
import { editRound } from '../../store/document.ts';
import { formTeams } from '../../store/search.ts';

/** Something the teacher may not have meant, and the one click that puts it right. */
export interface Offer {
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

/** Sections come first: keeping within them changes every team. */
export function offersFor(roster: Roster, round: Round): Offer[] {
  const alone = isolations(roster, round).map(({ sentence, students, rule }) => ({
    column: rule.column,
    sentence,
    students,
    action: 'Add “never alone” and form again',
    accept: changeAndForm('Add a rule', (now) => withRules(now, [rule])),
  }));
  const section = sectionOffer(roster, round);
  if (!section) return alone;
  const { header, sentence } = section;
  const accept = changeAndForm('Keep within sections', (now) => ({ ...now, within: header }));
  const action = 'Keep within sections and form again';
  return [{ column: header, sentence, students: [], action, accept }, ...alone];
}
