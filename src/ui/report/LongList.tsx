import { useState, type ReactNode } from 'react';
import { Button } from '../kit/index.ts';
import styles from './LongList.module.css';

const STEP = 60;

interface LongListProps<T> {
  readonly items: readonly T[];
  readonly label: string;
  /** How many to show at first. */
  readonly first?: number;
  readonly className?: string;
  readonly children: (item: T) => ReactNode;
}

/** A list that may hold thousands, and so shows a part at a time. Its items keep no state. */
export function LongList<T>(props: LongListProps<T>): ReactNode {
  const { items, label, first = STEP, className, children } = props;
  const [shown, setShown] = useState(first);
  const left = items.length - shown;
  return (
    <div>
      <ul aria-label={label} className={className}>
        {items.slice(0, shown).map((item, at) => (
          <li key={at}>{children(item)}</li>
        ))}
      </ul>
      {items.length > first && (
        // The button stays when all are shown, so that the keyboard's focus is not lost.
        <Button
          size="sm"
          className={styles.more}
          onClick={() => setShown(left > 0 ? shown + STEP : first)}
        >
          {left > 0 ? `Show more (${left.toLocaleString('en-GB')} left)` : 'Show fewer'}
        </Button>
      )}
    </div>
  );
}
