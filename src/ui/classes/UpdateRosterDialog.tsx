import { useMemo, useState, type ReactNode } from 'react';
import { hasTeams } from '../../classroom/rounds.ts';
import { planRosterUpdate } from '../../classroom/update-roster.ts';
import { counted } from '../../classroom/wording.ts';
import { accountOf } from '../../roster/account.ts';
import type { Roster } from '../../roster/roster.ts';
import { editClassroom, useClassroom, useRound } from '../../store/document.ts';
import { Button, Checkbox, Dialog, Notice, toast } from '../kit/index.ts';
import { RosterDropZone } from '../reading/RosterDropZone.tsx';
import styles from './UpdateRosterDialog.module.css';
import { UpdateSummary } from './UpdateSummary.tsx';

const TITLE = 'Update the roster';

interface StepProps {
  readonly onRoster: (roster: Roster | null) => void;
  readonly onClose: () => void;
}

function ChooseStep({ onRoster, onClose }: StepProps): ReactNode {
  const description = 'You will see who joined, who left and every move before anything changes.';
  return (
    <Dialog title={TITLE} description={description} onClose={onClose}>
      <div className={styles.body}>
        <RosterDropZone action="Choose the new file" autoFocus onRead={onRoster}>
          <p>Drop a fresh download of this class’s roster here.</p>
        </RosterDropZone>
      </div>
    </Dialog>
  );
}

function ReviewStep({ roster, onRoster, onClose }: StepProps & { roster: Roster }): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const update = useMemo(() => planRosterUpdate(classroom, roster), [classroom, roster]);
  const doubts = useMemo(() => accountOf(roster).filter(({ doubt }) => doubt), [roster]);
  const [wanted, setWanted] = useState(true);
  const repair = wanted && hasTeams(round);
  function apply(): void {
    onClose();
    editClassroom(TITLE, () => (repair ? update.repaired : update.rosterOnly));
    toast('The roster is up to date.', { tone: 'good' });
  }
  const footer = (
    <>
      <Button onClick={() => onRoster(null)}>Choose another file</Button>
      <Button variant="primary" onClick={apply}>
        Apply the update
      </Button>
    </>
  );
  const students = counted(update.rosterOnly.roster.students.length, 'student');
  return (
    <Dialog
      title={TITLE}
      description={`With ${roster.fileName}, the class has ${students}.`}
      footer={footer}
      onClose={onClose}
    >
      <div className={styles.body}>
        {doubts.length > 0 && (
          <Notice tone="warn" title={`${counted(doubts.length, 'thing')} to check in this file`}>
            {doubts[0].text}. After the update, “How this file was read” has the details.
          </Notice>
        )}
        {hasTeams(round) && (
          <Checkbox
            label={`Repair the teams of ${round.name} with the fewest moves`}
            checked={wanted}
            onChange={setWanted}
          />
        )}
        <UpdateSummary update={update} repair={repair} />
      </div>
    </Dialog>
  );
}

export default function UpdateRosterDialog({ onClose }: Pick<StepProps, 'onClose'>): ReactNode {
  const [roster, setRoster] = useState<Roster | null>(null);
  const step = { onRoster: setRoster, onClose };
  return roster ? <ReviewStep roster={roster} {...step} /> : <ChooseStep {...step} />;
}
