import { ChartLine } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSearch } from '../../store/search.ts';
import { Dialog, IconButton } from '../kit/index.ts';
import { SearchChart } from './SearchChart.tsx';

const TITLE = 'How the search went';
const PROOF = 'It also proved that no other teams suit those settings better.';

/** A small class is done in a second, so the chart can be looked at afterwards. */
export function SearchStory(): ReactNode {
  const samples = useSearch((state) => state.samples);
  const proven = useSearch((state) => state.proven);
  const [open, setOpen] = useState(false);
  const last = samples.at(-1);
  if (!last) return null;
  const story = `In ${last.seconds.toFixed(1)} seconds Motley tried moves and swaps, and kept the best teams that it met. To get out of a rut it may let teams grow or shrink past their limits for a moment, but it only ever shows you teams of the right size.`;
  return (
    <>
      <IconButton icon={ChartLine} label={TITLE} onClick={() => setOpen(true)} />
      {open && (
        <Dialog
          title={TITLE}
          description={proven ? `${story} ${PROOF}` : story}
          onClose={() => setOpen(false)}
        >
          <SearchChart samples={samples} large />
        </Dialog>
      )}
    </>
  );
}
