import { Shuffle, Sparkles, Square } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { useRound } from '../../store/document.ts';
import { formTeams, stopEarly, tryAnother, useSearch } from '../../store/search.ts';
import { Button } from '../kit/index.ts';
import styles from './FormButtons.module.css';

/** One button starts and stops the search, so that it keeps the focus throughout. */
export function FormButtons(): ReactNode {
  const running = useSearch((state) => state.running);
  const formed = useRound().teams.length > 0;

  function onClick({ detail }: MouseEvent): void {
    // The second half of a double click would stop the search that the first half began.
    if (detail > 1) return;
    if (running) stopEarly();
    else void formTeams();
  }

  return (
    <div className={styles.buttons}>
      <Button
        size="lg"
        variant={running ? 'secondary' : 'primary'}
        icon={running ? Square : Sparkles}
        className={styles.main}
        onClick={onClick}
      >
        {running ? 'Stop' : 'Form teams'}
      </Button>
      {formed && (
        <Button
          size="lg"
          icon={Shuffle}
          title="Form different teams with the same settings"
          className={styles.another}
          aria-disabled={running}
          onClick={() => {
            if (!running) void tryAnother();
          }}
        >
          <span>Try another</span>
        </Button>
      )}
    </div>
  );
}
