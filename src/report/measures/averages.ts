import type { Column } from '../../roster/roster.ts';
import { leastAverageGap } from '../bounds/average-gap.ts';
import { leastOf, mostOf } from '../numbers.ts';
import type { Members, Pool } from '../seating.ts';
import { averageOf, numbersIn, poolNumbers, scaleOf } from '../values.ts';
import { differenceText, levelText } from '../words.ts';
import { poolName, type Measure } from './measure.ts';

/** Even numbers: the gap between the highest and lowest team average, in the worst pool. */
export function averages(column: Column, pools: readonly Pool[]): Measure {
  const numbers = numbersIn(column);
  const { deviation, tolerance } = scaleOf(column);
  const means = new Map(pools.map((pool) => [pool, averageOf(numbers, pool.students)]));
  const offset = (members: Members, pool: Pool): number =>
    averageOf(numbers, members) - (means.get(pool) ?? NaN) || 0;
  const where = pools.length > 1 ? ' in each section' : '';

  function gap(teams: readonly Members[]): number {
    const known = teams.map((team) => averageOf(numbers, team)).filter((at) => !Number.isNaN(at));
    return known.length > 1 ? mostOf(known, Number) - leastOf(known, Number) : 0;
  }

  return {
    caption: `Gap between the highest and lowest team average${where && ' in a section'}`,
    better: 'lower',
    quality: 'even',
    tolerance,
    figure: (arrangement) => mostOf(arrangement, gap),
    bound: () => mostOf(pools, (pool) => leastAverageGap(poolNumbers(column, pool), pool.sizes)),
    lag: (members, pool) => members.length * (offset(members, pool) / deviation) ** 2,
    format: (figure, finer) => differenceText(column, figure, finer),
    phrase: (figure) => `team averages ${figure === '0' ? 'equal' : `within ${figure}`}${where}`,
    weakness(members, pool) {
      const off = offset(members, pool);
      const side = `${differenceText(column, Math.abs(off))} ${off < 0 ? 'below' : 'above'}`;
      const average = levelText(column, averageOf(numbers, members));
      return `averages ${average}, which is ${side} ${poolName(pools, 'its')}`;
    },
  };
}
