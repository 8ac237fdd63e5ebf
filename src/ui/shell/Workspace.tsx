import { useDeferredValue, useEffect, type ReactNode } from 'react';
import { useClassroom, useRound } from '../../store/document.ts';
import { useSearch } from '../../store/search.ts';
import { useView } from '../../store/view.ts';
import { Board } from '../board/Board.tsx';
import { Button, classNames, ErrorBoundary, keepToastsAbove } from '../kit/index.ts';
import { Foresight } from '../report/Foresight.tsx';
import { ReportBar } from '../report/ReportBar.tsx';
import { FormButtons } from '../search/FormButtons.tsx';
import { SearchProgress } from '../search/SearchProgress.tsx';
import { SearchStory } from '../search/SearchStory.tsx';
import { Sidebar } from './Sidebar.tsx';
import styles from './Workspace.module.css';

const PANES = [
  { value: 'setup', label: 'Set-up' },
  { value: 'board', label: 'Board' },
] as const;

/** Under the board: the search while it runs, and then the verdict on its teams. */
function Outcome({ formed }: { readonly formed: boolean }): ReactNode {
  const running = useSearch((state) => state.running);
  // The finished board is drawn first, and the verdict is worked out in a task of its own.
  const settled = useDeferredValue(!running);
  if (!running && !formed) return null;
  return (
    <section ref={keepToastsAbove} className={styles.outcome} aria-label="Outcome">
      {running && <SearchProgress />}
      {!running && settled && (
        <>
          <div className={styles.verdict}>
            <ErrorBoundary name="The report">
              <ReportBar />
            </ErrorBoundary>
          </div>
          <div className={styles.story}>
            <SearchStory />
          </div>
        </>
      )}
    </section>
  );
}

/** An open class. A narrow screen shows the set-up or the board, and "Form teams" under either. */
export function Workspace(): ReactNode {
  const { name } = useClassroom();
  const round = useRound();
  const formed = round.teams.length > 0;
  const pane = useView((state) => state.pane) ?? (formed ? 'board' : 'setup');

  useEffect(() => {
    document.title = `${name} · Motley`;
    return () => {
      document.title = 'Motley';
    };
  }, [name]);

  return (
    <main
      className={classNames(styles.workspace, pane === 'board' ? styles.onBoard : styles.onSetup)}
    >
      <section className={styles.sidebar} aria-label="Set-up">
        <Sidebar />
      </section>
      <div className={styles.action}>
        <div className={styles.foresight}>
          <ErrorBoundary name="The advice">
            <Foresight />
          </ErrorBoundary>
        </div>
        <div className={styles.panes} role="group" aria-label="Show">
          {PANES.map(({ value, label }) => (
            <Button
              key={value}
              variant="ghost"
              aria-pressed={pane === value}
              onClick={() => useView.setState({ pane: value })}
            >
              {label}
            </Button>
          ))}
        </div>
        <FormButtons />
      </div>
      <div className={styles.stage}>
        <ErrorBoundary key={round.id} name="The board">
          <Board />
        </ErrorBoundary>
        <Outcome formed={formed} />
      </div>
    </main>
  );
}
