import type { Classroom, Round } from '../classroom/classroom.ts';
import { counted } from '../classroom/wording.ts';
import { cannotBeImproved, compareColumns, figureTexts, type Comparison } from './comparison.ts';
import { isolations, sectionOffer } from './offers.ts';
import { shellWord } from './shell-word.ts';
import { leadOf, verdictOf } from './verdict.ts';
import { weakestTeam } from './weakest.ts';

const MOST_COLUMNS = 8;
const MOST_ISOLATIONS = 3;

function columnLine(comparison: Comparison): string {
  const { name, measure } = comparison.gauge;
  const { these, random, best } = figureTexts(comparison);
  const limit = cannotBeImproved(comparison)
    ? 'cannot be improved at these team sizes'
    : `best on paper: ${best}`;
  return `${name}: ${measure.phrase(these)} (random teams: ${random}; ${limit}).`;
}

function offerLines({ roster }: Classroom, round: Round): string[] {
  // The flag pools values with commas, so a value that holds one can only stand alone.
  const alone = isolations(roster, round).filter(
    ({ rule: { values } }) => values.length === 1 || !values.some((value) => value.includes(',')),
  );
  const lines = alone.slice(0, MOST_ISOLATIONS).map(({ sentence, rule }) => {
    return `${sentence} To avoid that, add --never-alone ${shellWord(`${rule.column}=${rule.values.join()}`)}`;
  });
  const section = sectionOffer(roster, round);
  if (section)
    lines.push(`${section.sentence} To avoid that, add --within ${shellWord(section.header)}`);
  return lines;
}

/** The report as lines of plain text, for `motley form`. Unmet rules are counted but not listed. */
export function findings(classroom: Classroom, round: Round): string[] {
  const { goals, rules } = verdictOf(classroom, round, columnLine);
  const comparisons = compareColumns(classroom.roster, round);
  // The verdict has given the leading column's line already.
  const shown = comparisons.slice(leadOf(comparisons) ? 1 : 0, MOST_COLUMNS);
  const unlisted = comparisons.length - MOST_COLUMNS;
  const weakest = weakestTeam(classroom, round);
  return [
    `${goals} ${rules}`.trim(),
    ...shown.map((comparison) => `  ${columnLine(comparison)}`),
    ...(unlisted > 0 ? [`  And ${counted(unlisted, 'more column')}.`] : []),
    ...(weakest
      ? [`Weakest team: ${round.teams[weakest.position].name}. ${weakest.reasons.join(' ')}`]
      : []),
    ...offerLines(classroom, round),
  ];
}
