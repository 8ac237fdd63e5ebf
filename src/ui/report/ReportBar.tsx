import { ChartBar, CircleCheck, Lightbulb, TriangleAlert, X } from 'lucide-react';
import {
  lazy,
  memo,
  useDeferredValue,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { create } from 'zustand';
import type { Classroom, Goal } from '../../classroom/classroom.ts';
import { activeRound } from '../../classroom/document.ts';
import { gaugesOf } from '../../report/gauges.ts';
import { verdictOf } from '../../report/verdict.ts';
import { useClassroom } from '../../store/document.ts';
import { Button, Dialog, IconButton } from '../kit/index.ts';
import { offersFor } from './offers.ts';
import styles from './ReportBar.module.css';

const FullReport = lazy(() => import('./FullReport.tsx'));

/** Each class and column whose offers were dismissed on this visit. The report still has them. */
const useDeclined = create<{ readonly ids: readonly string[] }>(() => ({ ids: [] }));

/**
 * Draws nothing. React can pause between components, so working out each goal's cached figures in
 * one of its own keeps the verdict on a large class from being one long task.
 */
function Groundwork({
  classroom,
  goal,
}: {
  readonly classroom: Classroom;
  readonly goal: Goal;
}): null {
  for (const gauge of gaugesOf(classroom.roster, { ...activeRound(classroom), goals: [goal] }))
    gauge.random();
  return null;
}

const VerdictLine = memo(function VerdictLine({ classroom }: { readonly classroom: Classroom }) {
  const { goals, rules, rulesMet } = verdictOf(classroom, activeRound(classroom));
  const Icon = rulesMet ? CircleCheck : TriangleAlert;
  return (
    <p className={styles.verdict}>
      {goals}{' '}
      {rules && (
        <span className={rulesMet ? styles.met : styles.unmet}>
          <Icon size={15} aria-hidden />
          {rules}
        </span>
      )}
    </p>
  );
});

interface FirstOfferProps {
  readonly classroom: Classroom;
  /** Takes the focus when the offer is dismissed. */
  readonly heir: RefObject<HTMLElement | null>;
}

const FirstOffer = memo(function FirstOffer({ classroom, heir }: FirstOfferProps) {
  const { ids } = useDeclined();
  const offers = offersFor(classroom.roster, activeRound(classroom));
  const offer = offers.find(({ column }) => !ids.includes(classroom.id + column));
  if (!offer) return null;
  const decline = (): void => {
    useDeclined.setState({ ids: [...ids, classroom.id + offer.column] });
    heir.current?.focus();
  };
  return (
    <div className={styles.offer}>
      <Lightbulb size={15} aria-hidden />
      <p>
        {offer.sentence}{' '}
        <Button variant="link" size="sm" onClick={offer.accept}>
          {offer.action}
        </Button>
      </p>
      <IconButton icon={X} size="sm" label="Dismiss this suggestion" onClick={decline} />
    </div>
  );
});

/** The verdict on the teams in one line, with the full report behind it. */
export function ReportBar(): ReactNode {
  // The board shows a drop or new teams first, and the verdict follows in a task of its own.
  const classroom = useDeferredValue<Classroom | null>(useClassroom(), null);
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  return (
    <div className={styles.bar}>
      {classroom &&
        activeRound(classroom).goals.map((goal) => (
          <Groundwork key={goal.column} classroom={classroom} goal={goal} />
        ))}
      {classroom && <VerdictLine classroom={classroom} />}
      {classroom && <FirstOffer classroom={classroom} heir={opener} />}
      <Button ref={opener} className={styles.open} icon={ChartBar} onClick={() => setOpen(true)}>
        Report
      </Button>
      {open && (
        <Dialog
          title="Report"
          description="For you only: it shows students’ details."
          size="lg"
          onClose={() => setOpen(false)}
        >
          <FullReport />
        </Dialog>
      )}
    </div>
  );
}
