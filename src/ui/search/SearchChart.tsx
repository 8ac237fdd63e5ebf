import type { ReactNode } from 'react';
import type { Sample } from '../../solver/options.ts';
import { classNames } from '../kit/index.ts';
import styles from './SearchChart.module.css';

// The drawing is stretched to fit, so these units are only proportions.
const WIDTH = 600;
const TOP = 3;
const SCORE_HEIGHT = 68;
const HEIGHT = 100;
const STRETCH_HEIGHT = 24;

const FLOOR_SHARE = 0.06;

interface Lines {
  readonly best: string;
  readonly current: string;
  readonly stretch: string;
  readonly mostStretch: number;
}

/** Gives each score's height. The lowest few lie on the floor: the random start would flatten the rest. */
function scoreScale(samples: readonly Sample[]): (score: number) => string {
  const scores = samples.flatMap(({ best, current }) => [best.objective, current.objective]);
  scores.sort((a, b) => a - b);
  const top = scores.at(-1) ?? 0;
  const floor = scores.at(scores.length * FLOOR_SHARE) ?? 0;
  const span = 1.25 * (top - floor) || Number.MIN_VALUE;
  return (score) => (TOP + (SCORE_HEIGHT - TOP) * Math.min(1, (top - score) / span)).toFixed(1);
}

function trace(samples: readonly Sample[]): Lines {
  const y = scoreScale(samples);
  const start = samples.at(0)?.seconds ?? 0;
  const length = (samples.at(-1)?.seconds ?? 0) - start || 1;
  const mostStretch = Math.max(0, ...samples.map(({ k }) => Math.abs(k)));
  const x = ({ seconds }: Sample): string => ((WIDTH * (seconds - start)) / length).toFixed(1);
  const rise = ({ k }: Sample): number => (STRETCH_HEIGHT * Math.abs(k)) / (mostStretch || 1);
  const line = (score: (sample: Sample) => number): string =>
    samples.map((sample) => `${x(sample)},${y(score(sample))}`).join(' ');
  const steps = samples.map((sample) => `H${x(sample)}V${HEIGHT - rise(sample)}`).join('');
  return {
    best: line(({ best }) => best.objective),
    current: line(({ current }) => current.objective),
    stretch: `M0,${HEIGHT}${steps}V${HEIGHT}Z`,
    mostStretch,
  };
}

interface SearchChartProps {
  readonly samples: readonly Sample[];
  readonly large?: boolean;
}

/** The best teams and the ones being tried, over how far the size limits are stretched. */
export function SearchChart({ samples, large }: SearchChartProps): ReactNode {
  const { best, current, stretch, mostStretch } = trace(samples);
  const stretched = mostStretch > 0 ? `stretched by up to ${mostStretch}` : 'kept to their limits';
  return (
    <figure className={classNames(styles.chart, large && styles.large)}>
      <svg
        role="img"
        aria-label={`The search over time: the best teams so far, those being tried, and sizes ${stretched}`}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
      >
        <path className={styles.stretch} d={stretch} />
        <path className={styles.limit} d={`M0,${HEIGHT}H${WIDTH}`} />
        <polyline className={styles.current} points={current} />
        <polyline className={styles.best} points={best} />
      </svg>
      <figcaption>
        <span className={styles.bestKey}>Best so far</span>
        <span className={styles.currentKey}>Trying now</span>
        <span className={styles.stretchKey}>Sizes {stretched}</span>
      </figcaption>
    </figure>
  );
}
