import { useRef, type ReactNode } from 'react';
import { withRules } from '../../classroom/document.ts';
import { counted } from '../../classroom/wording.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { openReading } from '../../store/view.ts';
import { Button, Notice, toast } from '../kit/index.ts';
import { unusedRules, unusedSentence } from '../setup/unused-rules.ts';
import styles from './Introduction.module.css';

/** What to do next, before there are teams. It repeats what a laptop's sidebar has no room to show. */
export function Introduction(): ReactNode {
  const { roster } = useClassroom();
  const unused = unusedRules(roster, useRound());
  const heir = useRef<HTMLButtonElement>(null);

  function addRules(): void {
    const bodies = unused.map(({ body }) => body);
    editRound('Add rules', (round) => withRules(round, bodies));
    toast(`Added ${counted(bodies.length, 'rule')} to the set-up.`, { tone: 'good' });
    heir.current?.focus();
  }

  const accept = (
    <Button size="sm" onClick={addRules}>
      Use them
    </Button>
  );
  return (
    <div className={styles.introduction}>
      <h3>Your class is ready</h3>
      <p>
        Choose a team size, then form teams. If anyone is away, drag them to Absent first.{' '}
        <Button ref={heir} variant="link" onClick={() => openReading('join')}>
          Add survey answers
        </Button>
      </p>
      {unused.length > 0 && (
        <div className={styles.unused}>
          <Notice actions={accept}>{unusedSentence(unused)}</Notice>
        </div>
      )}
    </div>
  );
}
