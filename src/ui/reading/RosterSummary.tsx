import { TriangleAlert } from 'lucide-react';
import { lazy, useMemo, type ReactNode } from 'react';
import { accountOf } from '../../roster/account.ts';
import { counted } from '../../roster/text.ts';
import { useClassroom } from '../../store/document.ts';
import { openReading, useView } from '../../store/view.ts';
import { Button, ErrorBoundary, OnDemand } from '../kit/index.ts';
import styles from './RosterSummary.module.css';

const ReadingDialog = lazy(() => import('./ReadingDialog.tsx'));

export function RosterSummary(): ReactNode {
  const { roster } = useClassroom();
  const tab = useView((state) => state.reading);
  const doubts = useMemo(() => accountOf(roster).filter((note) => note.doubt).length, [roster]);
  const skipped = roster.source.skipped.length;
  return (
    <section className={styles.summary}>
      <h2>{counted(roster.students.length, 'student')}</h2>
      <Button variant="link" size="sm" onClick={() => openReading('file')}>
        How this file was read
      </Button>
      {(doubts > 0 || skipped > 0) && (
        <p className={styles.flags}>
          {skipped > 0 && <span>{counted(skipped, 'row')} skipped</span>}
          {doubts > 0 && (
            <button type="button" className={styles.doubts} onClick={() => openReading('file')}>
              <TriangleAlert size={14} aria-hidden />
              {counted(doubts, 'thing')} to check
            </button>
          )}
        </p>
      )}
      <ErrorBoundary name="The account of the file">
        <OnDemand>
          {tab && <ReadingDialog firstTab={tab} onClose={() => openReading(null)} />}
        </OnDemand>
      </ErrorBoundary>
    </section>
  );
}
