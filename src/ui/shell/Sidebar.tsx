import { FlaskConical } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { useSearchOptions } from '../../store/search-options.ts';
import { Badge, Button, Dialog, ErrorBoundary } from '../kit/index.ts';
import { RosterSummary } from '../reading/RosterSummary.tsx';
import { SetupPanel } from '../setup/SetupPanel.tsx';
import styles from './Sidebar.module.css';

const AdvancedPanel = lazy(() => import('../lab/AdvancedPanel.tsx'));

function Advanced(): ReactNode {
  const [open, setOpen] = useState(false);
  const changed = useSearchOptions((options) =>
    Object.values(options).some((value) => value !== undefined),
  );
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        icon={FlaskConical}
        className={styles.advanced}
        onClick={() => setOpen(true)}
      >
        Advanced {changed && <Badge tone="info">In use</Badge>}
      </Button>
      {open && (
        <Dialog title="Advanced" size="xl" onClose={() => setOpen(false)}>
          <AdvancedPanel />
        </Dialog>
      )}
    </>
  );
}

export function Sidebar(): ReactNode {
  return (
    <div className={styles.parts}>
      <ErrorBoundary name="The roster">
        <RosterSummary />
      </ErrorBoundary>
      <ErrorBoundary name="The set-up">
        <SetupPanel />
      </ErrorBoundary>
      <Advanced />
    </div>
  );
}
