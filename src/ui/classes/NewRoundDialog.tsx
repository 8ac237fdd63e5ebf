import { useState, type ReactNode } from 'react';
import type { Round } from '../../classroom/classroom.ts';
import { addRound, nextRoundName } from '../../classroom/rounds.ts';
import { editClassroom, useClassroom, useRound } from '../../store/document.ts';
import { Checkbox, PromptDialog } from '../kit/index.ts';
import styles from './NewRoundDialog.module.css';

export function takenRoundName(rounds: readonly Round[], name: string): string | null {
  return rounds.some((round) => round.name === name) ? 'Another round has that name.' : null;
}

export function NewRoundDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const classroom = useClassroom();
  const from = useRound();
  const [avoid, setAvoid] = useState(true);
  const together = from.rules.some(({ kind }) => kind === 'together');
  return (
    <PromptDialog
      title="New round"
      label="Name"
      initial={nextRoundName(classroom)}
      action="Start the round"
      check={(name) => takenRoundName(classroom.rounds, name)}
      onSubmit={(name) => editClassroom(`Start ${name}`, (now) => addRound(now, name, avoid))}
      onClose={onClose}
    >
      <div className={styles.options}>
        <Checkbox label="Avoid teammates from earlier rounds" checked={avoid} onChange={setAvoid} />
        <p>
          Sizes, goals and rules are copied from <bdi>{from.name}</bdi>, apart from pins. Earlier
          rounds stay as they are.
          {avoid && together && ' Students whom a rule keeps together will count as repeats.'}
        </p>
      </div>
    </PromptDialog>
  );
}
