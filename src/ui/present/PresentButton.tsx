import { Presentation } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { hasTeams } from '../../classroom/rounds.ts';
import { useRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { Button, OnDemand } from '../kit/index.ts';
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
      <OnDemand>{open && <Presenter onClose={() => setOpen(false)} />}</OnDemand>
      <PrintSheet />
    </>
  );
}
