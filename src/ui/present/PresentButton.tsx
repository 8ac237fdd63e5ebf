import { Presentation } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { hasTeams } from '../../classroom/rounds.ts';
import { useRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { IconButton } from '../kit/index.ts';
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
      <IconButton
        icon={Presentation}
        label="Present the teams"
        variant="secondary"
        disabled={!formed}
        onClick={present}
      />
      <Suspense>{open && <Presenter onClose={() => setOpen(false)} />}</Suspense>
      <PrintSheet />
    </>
  );
}
