import { useState, type ReactNode } from 'react';
import { Button } from '../../kit/index.ts';
import styles from './RuleDialog.module.css';

const PAGE = 50;

/** The start of a long list, and a button that shows more of it. */
export function usePaged<T>(items: readonly T[]): [readonly T[], ReactNode] {
  const [limit, setLimit] = useState(PAGE);
  const more = items.length > limit && (
    <Button size="sm" className={styles.start} onClick={() => setLimit(limit + PAGE)}>
      Show {Math.min(PAGE, items.length - limit)} more
    </Button>
  );
  return [items.slice(0, limit), more];
}
