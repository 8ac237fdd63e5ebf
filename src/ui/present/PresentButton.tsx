import { Presentation } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { hasTeams } from '../../classroom/rounds.ts';
import { useRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { Button } from '../kit/index.ts';
import styles from './PresentButton.module.css';
import { PrintSheet } from './PrintSheet.tsx';

const Presenter = lazy(() => import('./Presenter.tsx'));

export function PresentButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const formed = hasTeams(useRound());
  function present(): void {
    stopSearch();
    setOpen(true);
  }
  return (
    <>
      <Button
        icon={Presentation}
        className={styles.present}
        aria-label="Present the teams"
        disabled={!formed}
        onClick={present}
      >
        <span>Present</span>
      </Button>
      <Suspense>{open && <Presenter onClose={() => setOpen(false)} />}</Suspense>
      <PrintSheet />
    </>
  );
}
