import { createCache } from '../../classroom/cache.ts';
import { sumOf } from '../../classroom/lists.ts';
import { pairsAmong } from '../../classroom/students.ts';
import { clipped, counted } from '../../classroom/wording.ts';
import type { Column } from '../../roster/roster.ts';
import { fewestAlikePairs, mostAlikePairs } from '../bounds/alike-pairs.ts';
import { shareOf } from '../numbers.ts';
import type { Members, Pool } from '../seating.ts';
import { answersOf, countAnswers, poolAnswers } from '../values.ts';
import { numberText, percentText } from '../words.ts';
import type { Measure } from './measure.ts';

const counterCache = createCache<(members: Members) => number>();

/** Counts, over the pairs among some students, the answers that the two have in common. */
function alikeCounter(column: Column): (members: Members) => number {
  return counterCache(column, [], () => {
    const { labels, given } = answersOf(column);
    const seen = new Int32Array(labels.length);
    return (members) => {
      let alike = 0;
      for (const student of members) for (const code of given[student]) alike += seen[code]++;
      for (const student of members) for (const code of given[student]) seen[code] = 0;
      return alike;
    };
  });
}

function weakness(column: Column, members: Members, mixing: boolean): string {
  const counts = countAnswers(column, members);
  if (counts.length === 0) return 'no answers';
  const [{ label, count }] = counts;
  if (count === 1) return 'no two are alike';
  if (!mixing && counts.length > 1) return counted(counts.length, 'different answer');
  const who = count === members.length ? 'all' : `${count} of ${members.length}`;
  return `${who} have “${clipped(label, 30)}”`;
}

const SINGLE = {
  caption: 'Teammate pairs that are alike',
  format: percentText,
  phrase: (figure: string) => `${figure} of teammate pairs are alike`,
};

const MULTIPLE = {
  caption: 'Answers that two teammates have in common, on average',
  format: numberText,
  phrase: (figure: string) => `teammates share ${figure} ${figure === '1' ? 'answer' : 'answers'}`,
};

/** Mixed or matched answers: how many a pair of teammates has in common, on average. */
export function likeness(
  column: Column,
  pools: readonly Pool[],
  quality: 'mixed' | 'alike',
): Measure {
  const alike = alikeCounter(column);
  const mixing = quality === 'mixed';
  const single = column.kind !== 'multi';
  const pairsIn = ({ sizes }: Pool): number => sumOf(sizes, pairsAmong);
  const pairs = sumOf(pools, pairsIn);
  const rate = (members: Members): number => shareOf(alike(members), pairsAmong(members.length));

  function limit(pool: Pool): number {
    const { sizes } = pool;
    const counts = poolAnswers(column, pool).map(({ count }) => count);
    return mixing ? fewestAlikePairs(counts, sizes) : mostAlikePairs(counts, sizes, single);
  }

  return {
    ...(single ? SINGLE : MULTIPLE),
    better: mixing ? 'lower' : 'higher',
    quality,
    tolerance: 1e-13,
    figure: (arrangement) =>
      shareOf(
        sumOf(arrangement, (teams) => sumOf(teams, alike)),
        pairs,
      ),
    bound: () => shareOf(sumOf(pools, limit), pairs),
    expected: () =>
      shareOf(
        sumOf(pools, (pool) => pairsIn(pool) * rate(pool.students)),
        pairs,
      ),
    lag: (members) => (mixing ? 1 : -1) * rate(members),
    weakness: (members) => weakness(column, members, mixing),
  };
}
