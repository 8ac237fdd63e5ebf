import { createCache } from '../../classroom/cache.ts';
import { answerCounts } from '../../classroom/columns.ts';
import { tame } from '../../classroom/goals/tame.ts';
import type { Column } from '../../roster/roster.ts';

const MOST_BARS = 8;

interface Distribution {
  readonly bars: readonly number[];
  readonly summary: string;
}

/** Counts in equal steps from the least value to the greatest. */
function binned(values: Float64Array): number[] {
  const sorted = values.toSorted();
  const span = sorted[sorted.length - 1] - sorted[0];
  const bins = sorted.every(Number.isInteger) ? Math.min(MOST_BARS, span + 1) : MOST_BARS;
  const bars = new Array<number>(bins).fill(0);
  for (const value of sorted) {
    bars[Math.min(bins - 1, Math.floor(((value - sorted[0]) / span) * bins || 0))]++;
  }
  return bars;
}

function ofNumbers({ values }: Column): Distribution {
  const numbers = Float64Array.from(values.filter((value) => typeof value === 'number')).sort();
  const [least, most] = [numbers[0], numbers[numbers.length - 1]];
  return { bars: binned(tame(numbers)), summary: `From ${least} to ${most}` };
}

function ofAnswers(column: Column): Distribution {
  const counts = [...answerCounts(column)];
  if (column.kind !== 'ordered') counts.sort(([, a], [, b]) => b - a);
  const named = counts.slice(0, MOST_BARS).map(([answer, count]) => `${answer}: ${count}`);
  if (counts.length > MOST_BARS) named.push(`${counts.length - MOST_BARS} more`);
  const drawn =
    column.kind === 'ordered' ? counts.slice(0, 2 * MOST_BARS) : counts.slice(0, MOST_BARS);
  return { bars: drawn.map(([, count]) => count), summary: named.join(', ') };
}

const cache = createCache<Distribution>();

export function distributionOf(column: Column): Distribution {
  return cache(column, [], () => {
    const blanks = column.values.filter((value) => value === null).length;
    if (blanks === column.values.length) return { bars: [], summary: 'All blank' };
    const { bars, summary } = column.kind === 'number' ? ofNumbers(column) : ofAnswers(column);
    return { bars, summary: blanks > 0 ? `${summary}; ${blanks} blank` : summary };
  });
}
