import { sumOf } from '../../classroom/lists.ts';
import type { Column } from '../../roster/roster.ts';
import { leastSpan, mostSpan } from '../bounds/spans.ts';
import { shareOf } from '../numbers.ts';
import type { Members, Pool } from '../seating.ts';
import { numbersIn, risingNumbers, scaleOf } from '../values.ts';
import { differenceText, rangeWords } from '../words.ts';
import type { Measure } from './measure.ts';

function spanOf(numbers: Float64Array, members: Members): number {
  let low = Infinity;
  let high = -Infinity;
  for (const student of members) {
    if (numbers[student] < low) low = numbers[student];
    if (numbers[student] > high) high = numbers[student];
  }
  return high > low ? high - low : 0;
}

/** Mixed or matched numbers: a team's highest value less its lowest, averaged over the teams. */
export function spans(column: Column, pools: readonly Pool[], quality: 'mixed' | 'alike'): Measure {
  const numbers = numbersIn(column);
  const { deviation, tolerance } = scaleOf(column);
  const mixing = quality === 'mixed';
  const teamCount = sumOf(pools, ({ sizes }) => sizes.filter((size) => size > 1).length);
  const limit = ({ students, sizes }: Pool): number =>
    (mixing ? mostSpan : leastSpan)(risingNumbers(column, students), sizes);
  const summed = (teams: readonly Members[]): number =>
    sumOf(teams, (team) => spanOf(numbers, team));

  return {
    caption: 'Range within a team, on average',
    better: mixing ? 'higher' : 'lower',
    quality,
    tolerance,
    figure: (arrangement) => shareOf(sumOf(arrangement, summed), teamCount),
    bound: () => shareOf(sumOf(pools, limit), teamCount),
    lag: (members) => ((mixing ? -1 : 1) * spanOf(numbers, members)) / deviation,
    format: (figure, finer) => differenceText(column, figure, finer),
    phrase: (figure) => `a typical team spans ${figure}`,
    weakness: (members) =>
      `a ${mixing ? 'narrow' : 'wide'} range (${rangeWords(column, risingNumbers(column, members))})`,
  };
}
