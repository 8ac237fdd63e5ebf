import { createCache } from '../classroom/cache.ts';
import type { Goal, Team } from '../classroom/classroom.ts';
import { shortName } from '../classroom/column-names.ts';
import { isNumeric } from '../classroom/goals/features.ts';
import { clipped } from '../classroom/wording.ts';
import type { Column, Roster } from '../roster/roster.ts';
import { goalColumns } from './gauges.ts';
import { membersOf, type Members } from './seating.ts';
import { averageOf, countAnswers, numbersIn, risingNumbers } from './values.ts';
import { levelText, rangeWords } from './words.ts';

const MOST_FACTS = 3;
const LONGEST_LIST = 24;

function numberFact(column: Column, goal: Goal, members: Members): string | null {
  const rising = risingNumbers(column, members);
  if (rising.length === 0) return null;
  if (goal.kind !== 'even') return rangeWords(column, rising);
  const average = levelText(column, averageOf(numbersIn(column), members));
  return column.kind === 'number' ? `average ${average}` : average;
}

function answerFact(column: Column, goal: Goal, members: Members): string | null {
  const counts = countAnswers(column, members).sort((a, b) => a.code - b.code);
  if (counts.length === 0) return null;
  const common = counts.filter(({ count }) => count === members.length);
  if (column.kind === 'multi') {
    return goal.kind === 'match' ? `${common.length} in common` : `${counts.length} covered`;
  }
  if (common.length > 0 && members.length > 1) return `all ${clipped(common[0].label)}`;
  // The sign keeps a count apart from an answer that starts with a digit.
  const list = counts.map(
    ({ label, count }) => `${count}${/^\d/.test(label) ? ' ×' : ''} ${clipped(label)}`,
  );
  const text = list.join(', ');
  return list.length === 1 || text.length <= LONGEST_LIST ? text : `${counts.length} different`;
}

const cache = createCache<readonly string[]>();

/** A few words on each of the foremost goals, for a team's card: "Grade: average 78.2". */
export function teamFacts(roster: Roster, goals: readonly Goal[], team: Team): readonly string[] {
  return cache(team.members, [roster, goals], () => {
    const members = membersOf(roster, team);
    const foremost = goalColumns(roster, goals).slice(0, MOST_FACTS);
    return foremost.flatMap(({ goal, column }) => {
      const fact = (isNumeric(column) ? numberFact : answerFact)(column, goal, members);
      return fact === null ? [] : `${shortName(roster, column.header)}: ${fact}`;
    });
  });
}
