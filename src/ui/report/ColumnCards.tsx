import type { ReactNode } from 'react';
import { GOALS } from '../../classroom/goals/index.ts';
import {
  cannotBeImproved,
  compareColumns,
  figureTexts,
  type Comparison,
} from '../../report/comparison.ts';
import { shareOf } from '../../report/numbers.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { Badge } from '../kit/index.ts';
import styles from './ColumnCards.module.css';
import report from './FullReport.module.css';
import { LongList } from './LongList.tsx';

const SHOWN_AT_FIRST = 6;

function Bars({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const { gauge, figure } = comparison;
  const texts = figureTexts(comparison);
  const rows = [
    { label: 'These teams', value: figure, text: texts.these, look: styles.these },
    { label: 'Random teams', value: gauge.random(), text: texts.random, look: styles.random },
    { label: 'Best on paper', value: gauge.bound(), text: texts.best, look: styles.best },
  ];
  const longest = Math.max(...rows.map(({ value }) => value));
  return (
    <dl className={styles.bars}>
      {rows.map(({ label, value, text, look }) => (
        <div key={label} className={look}>
          <dt>{label}</dt>
          <dd>
            <svg height="12" aria-hidden>
              <rect
                x="1"
                y="1"
                height="10"
                rx="2"
                width={`${Math.max(1, 98 * shareOf(value, longest))}%`}
              />
            </svg>
            <span>{text}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Card({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const { goal, column, name, measure } = comparison.gauge;
  return (
    <div className={styles.card}>
      <div className={styles.head}>
        <h4 title={column.header}>
          <bdi>{name}</bdi> <span>{GOALS[goal.kind].label}</span>
        </h4>
        {cannotBeImproved(comparison) && <Badge tone="good">Cannot be improved</Badge>}
      </div>
      <p className={report.note}>
        {measure.caption}. {measure.better === 'lower' ? 'Lower' : 'Higher'} is better.
      </p>
      <Bars comparison={comparison} />
    </div>
  );
}

/** For each goal, these teams beside random teams and beside the best that arithmetic allows. */
export function ColumnCards(): ReactNode {
  const comparisons = compareColumns(useClassroom().roster, useRound());
  return (
    <section>
      <h3>Your goals</h3>
      {comparisons.length === 0 ? (
        <p className={report.note}>
          There is nothing to compare. Give a goal to a column in which students differ.
        </p>
      ) : (
        <>
          <LongList
            items={comparisons}
            label="Goals"
            first={SHOWN_AT_FIRST}
            className={styles.cards}
          >
            {(comparison) => <Card comparison={comparison} />}
          </LongList>
          <p className={report.note}>
            “Best on paper” is a limit that no teams of these sizes can pass. It takes one column at
            a time and ignores your rules, so it may be out of reach.
          </p>
        </>
      )}
    </section>
  );
}
