import type { ReactNode } from 'react';
import { sumOf } from '../../classroom/lists.ts';
import { clipped } from '../../classroom/wording.ts';
import type { Members } from '../../report/seating.ts';
import {
  answersOf,
  averageOf,
  countAnswers,
  numbersIn,
  risingNumbers,
} from '../../report/values.ts';
import { levelText, rangeWords } from '../../report/words.ts';
import type { Column } from '../../roster/roster.ts';
import { categoryColour, Marker } from '../kit/index.ts';
import styles from './MakeUp.module.css';

const MOST_ANSWERS = 8;

interface ChartProps {
  readonly column: Column;
  readonly members: Members;
}

/** The scale that every team's strip shares. */
interface Axis {
  readonly average: number;
  readonly place: (value: number) => string;
}

export function axisOf(column: Column, everyone: Members): Axis {
  const rising = risingNumbers(column, everyone);
  const [low, high] = [rising[0], rising[rising.length - 1]];
  // Half a percent is as fine as the eye needs, and lets a large class share its dots.
  const place = (value: number): string =>
    `${high > low ? 2 + Math.round((192 * (value - low)) / (high - low)) / 2 : 50}%`;
  return { average: averageOf(numbersIn(column), everyone), place };
}

export function NumberStrip({
  column,
  members,
  axis,
}: ChartProps & { readonly axis: Axis }): ReactNode {
  const rising = risingNumbers(column, members);
  if (rising.length === 0) return <p className={styles.figures}>No values</p>;
  const average = averageOf(numbersIn(column), members);
  const [own, whole] = [axis.place(average), axis.place(axis.average)];
  const blanks = members.length - rising.length;
  return (
    <>
      <svg height="28" className={styles.chart} aria-hidden>
        <line x1="2%" x2="98%" y1="14" y2="14" className={styles.axis} />
        <line x1={whole} x2={whole} y1="0" y2="28" className={styles.classAverage} />
        {[...new Set(Array.from(rising, axis.place))].map((x) => (
          <circle key={x} cx={x} cy="14" r="4" className={styles.dot} />
        ))}
        <line x1={own} x2={own} y1="6" y2="22" className={styles.average} />
      </svg>
      <p className={styles.figures}>
        <strong>Average {levelText(column, average)}</strong>
        <span>
          {rangeWords(column, rising)}
          {blanks > 0 && `, ${blanks} blank`}
        </span>
      </p>
    </>
  );
}

export function AnswerBar({ column, members }: ChartProps): ReactNode {
  const all = countAnswers(column, members);
  const shown = all.slice(0, MOST_ANSWERS).sort((a, b) => a.code - b.code);
  const { given } = answersOf(column);
  const blanks = members.filter((student) => given[student].length === 0).length;
  const whole = blanks + sumOf(all, ({ count }) => count);
  const share = (counts: typeof all): string =>
    `${(100 * sumOf(counts, ({ count }) => count)) / whole}%`;
  if (all.length === 0) return <p className={styles.figures}>No answers</p>;
  return (
    <>
      <svg height="14" className={styles.chart} aria-hidden>
        <rect width="100%" height="14" className={styles.track} />
        {shown.map((answer, at) => (
          <rect
            key={answer.code}
            x={share(shown.slice(0, at))}
            width={share([answer])}
            height="14"
            fill={categoryColour(answer.code)}
            className={styles.part}
          />
        ))}
      </svg>
      <p className={styles.figures}>
        {shown.map(({ code, label, count }) => (
          <span key={code} title={label}>
            <Marker index={code} /> <bdi>{clipped(label, 28)}</bdi> <strong>{count}</strong>
          </span>
        ))}
        {all.length > shown.length && <span>and {all.length - shown.length} more</span>}
        {blanks > 0 && <span>{blanks} blank</span>}
      </p>
    </>
  );
}
