import type { ReactNode } from 'react';
import { useSearch } from '../../store/search.ts';
import { SearchChart } from './SearchChart.tsx';
import styles from './SearchProgress.module.css';

/** The strip under the board while a search runs. */
export function SearchProgress(): ReactNode {
  const samples = useSearch((state) => state.samples);
  const last = samples.at(-1);
  const doing = last && last.best.broken > 0 ? 'Working on your rules' : 'Looking for better teams';
  return (
    <div className={styles.progress}>
      <p className={styles.words}>
        <strong>{doing}…</strong>
        <span>{(last?.seconds ?? 0).toFixed(1)} s · stopping keeps the best so far</span>
      </p>
      <SearchChart samples={samples} />
    </div>
  );
}
