import { createCache } from '../classroom/cache.ts';
import { sumOf } from '../classroom/lists.ts';
import { Random } from '../solver/random.ts';
import type { Arrangement, Pool } from './seating.ts';

/** A large class needs few draws, since each holds many teams, and has time for few. */
const STUDENTS_DRAWN = 30_000;
const FEWEST_DRAWS = 3;
const MOST_DRAWS = 500;

function draw({ students, sizes }: Pool, random: Random): number[][] {
  const order = random.shuffle([...students]);
  let end = 0;
  return sizes.map((size) => order.slice(end, (end += size)));
}

const cache = createCache<readonly Arrangement[]>();

/** Random teams of the pools' sizes. The same pools always give the same ones. */
export function randomTeams(pools: readonly Pool[]): readonly Arrangement[] {
  return cache(pools, [], () => {
    const wanted = Math.round(STUDENTS_DRAWN / sumOf(pools, ({ students }) => students.length));
    const length = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, wanted));
    const random = new Random(1);
    return Array.from({ length }, () => pools.map((pool) => draw(pool, random)));
  });
}
