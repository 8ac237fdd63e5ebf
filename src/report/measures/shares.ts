import { sumOf } from '../../classroom/lists.ts';
import { clipped } from '../../classroom/wording.ts';
import type { Column } from '../../roster/roster.ts';
import { shareOf } from '../numbers.ts';
import type { Members, Pool } from '../seating.ts';
import { answersOf, poolAnswers, type AnswerCount } from '../values.ts';
import { numberText, percentText } from '../words.ts';
import { poolName, type Measure } from './measure.ts';

/** How many of a pool's students give each answer. */
interface Profile {
  readonly size: number;
  readonly commonest: readonly AnswerCount[];
  readonly countOf: ReadonlyMap<number, number>;
  readonly squaredShares: number;
}

function profileOf(column: Column, pool: Pool): Profile {
  const { students } = pool;
  const commonest = poolAnswers(column, pool);
  const countOf = new Map(commonest.map(({ code, count }) => [code, count]));
  const squaredShares = sumOf(commonest, ({ count }) => (count / students.length) ** 2);
  return { size: students.length, commonest, countOf, squaredShares };
}

/** A team's count of an answer, beside the count that would mirror its pool. */
interface Portion {
  readonly code: number;
  readonly count: number;
  readonly fair: number;
}

/** The answers that a team has, and those it lacks although half a student or more is its due. */
function portions(column: Column, members: Members, profile: Profile): Portion[] {
  const { given } = answersOf(column);
  const fair = (code: number): number =>
    (members.length * (profile.countOf.get(code) ?? 0)) / profile.size;
  const held = new Map<number, number>();
  for (const { code } of profile.commonest) {
    if (fair(code) < 0.5) break;
    held.set(code, 0);
  }
  for (const student of members) {
    for (const code of given[student]) held.set(code, (held.get(code) ?? 0) + 1);
  }
  return Array.from(held, ([code, count]) => ({ code, count, fair: fair(code) }));
}

const miss = ({ count, fair }: Portion): number => Math.abs(count - fair);

/** Even answers: the share of teams that have their due of every answer, rounded up or down. */
export function shares(column: Column, pools: readonly Pool[]): Measure {
  const profiles = new Map(pools.map((pool) => [pool, profileOf(column, pool)]));
  const profile = (pool: Pool): Profile => profiles.get(pool) ?? profileOf(column, pool);
  const portionsOf = (members: Members, pool: Pool): Portion[] =>
    portions(column, members, profile(pool));
  const teamCount = sumOf(pools, ({ sizes }) => sizes.length);
  const mirrors = (teams: readonly Members[], pool: Pool): number =>
    teams.filter((team) => portionsOf(team, pool).every((portion) => miss(portion) < 1)).length;

  return {
    caption: `Teams that mirror ${poolName(pools, 'their')} as nearly as whole students can`,
    better: 'higher',
    quality: 'even',
    tolerance: 0,
    figure(arrangement) {
      const counts = arrangement.map((teams, pool) => mirrors(teams, pools[pool]));
      return shareOf(sumOf(counts, Number), teamCount);
    },
    // With one answer each, a table of shares can always be rounded so that its sums hold.
    bound: () => 1,
    lag(members, pool) {
      // The squared misses per student, expanded so that the answers it lacks need no listing.
      const own = sumOf(portionsOf(members, pool), ({ count, fair }) => count * (count - 2 * fair));
      return shareOf(own, members.length) + members.length * profile(pool).squaredShares;
    },
    format: percentText,
    phrase: (figure) => `${figure} of teams mirror ${poolName(pools, 'their')}`,
    weakness(members, pool) {
      const worst = portionsOf(members, pool)
        .sort((a, b) => miss(b) - miss(a))
        .at(0);
      if (!worst) return 'no answers';
      const label = clipped(answersOf(column).labels[worst.code], 30);
      return `${worst.count} with “${label}”, where its share would be ${numberText(worst.fair)}`;
    },
  };
}
