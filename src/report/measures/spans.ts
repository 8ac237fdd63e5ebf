import { sumOf } from '../../classroom/lists.ts';
import type { Column } from '../../roster/roster.ts';
import { tally } from '../../roster/tally.ts';
import { leastSpan, mostSpan } from '../bounds/spans.ts';
import { shareOf } from '../numbers.ts';
import type { Members, Pool } from '../seating.ts';
import { numbersIn, poolNumbers, risingNumbers, scaleOf } from '../values.ts';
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

/** The mean span of `size` students drawn from `seats`, of whom some have these rising values. */
function randomSpan(rising: Float64Array, seats: number, size: number): number {
  // misses[k] is the chance that a team holds none of k given students.
  const misses = new Float64Array(rising.length + 1).fill(1);
  for (let k = 0; k < rising.length; k++) {
    misses[k + 1] = misses[k] * Math.max(0, 1 - size / (seats - k));
  }
  // The gap between two neighbouring values counts when the team has someone on each side of it.
  let span = 0;
  for (let below = 1; below < rising.length; below++) {
    const straddles = 1 - misses[below] - misses[rising.length - below] + misses[rising.length];
    span += (rising[below] - rising[below - 1]) * straddles;
  }
  return span;
}

/** Mixed or matched numbers: a team's highest value less its lowest, averaged over the teams. */
export function spans(column: Column, pools: readonly Pool[], quality: 'mixed' | 'alike'): Measure {
  const numbers = numbersIn(column);
  const { deviation, tolerance } = scaleOf(column);
  const mixing = quality === 'mixed';
  const teamCount = sumOf(pools, ({ sizes }) => sizes.filter((size) => size > 1).length);
  const limit = (pool: Pool): number =>
    (mixing ? mostSpan : leastSpan)(poolNumbers(column, pool), pool.sizes);
  const summed = (teams: readonly Members[]): number =>
    sumOf(teams, (team) => spanOf(numbers, team));

  function expectedIn(pool: Pool): number {
    const { students, sizes } = pool;
    const rising = poolNumbers(column, pool);
    const kinds = [...tally(sizes)].filter(([size]) => size > 1);
    return sumOf(kinds, ([size, teams]) => teams * randomSpan(rising, students.length, size));
  }

  return {
    caption: 'Range within a team, on average',
    better: mixing ? 'higher' : 'lower',
    quality,
    tolerance,
    figure: (arrangement) => shareOf(sumOf(arrangement, summed), teamCount),
    bound: () => shareOf(sumOf(pools, limit), teamCount),
    expected: () => shareOf(sumOf(pools, expectedIn), teamCount),
    lag: (members) => ((mixing ? -1 : 1) * spanOf(numbers, members)) / deviation,
    format: (figure, finer) => differenceText(column, figure, finer),
    phrase: (figure) => `a typical team spans ${figure}`,
    weakness: (members) =>
      `a ${mixing ? 'narrow' : 'wide'} range (${rangeWords(column, risingNumbers(column, members))})`,
  };
}
