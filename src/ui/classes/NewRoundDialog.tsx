import { useId, useState, type ReactNode } from 'react';
import type { Round } from '../../classroom/classroom.ts';
import { addRound, nextRoundName } from '../../classroom/rounds.ts';
import { editClassroom, useClassroom, useRound } from '../../store/document.ts';
import { Button, Checkbox, Dialog, TextField } from '../kit/index.ts';
import styles from './NewRoundDialog.module.css';

export function takenRoundName(rounds: readonly Round[], name: string): string | null {
  return rounds.some((round) => round.name === name) ? 'Another round has that name.' : null;
}

export function NewRoundDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const classroom = useClassroom();
  const from = useRound();
  const [typed, setTyped] = useState(() => nextRoundName(classroom));
  const [avoid, setAvoid] = useState(true);
  const formId = useId();
  const name = typed.trim();
  const error = takenRoundName(classroom.rounds, name);
  const together = from.rules.some(({ kind }) => kind === 'together');
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId} disabled={!name || error !== null}>
        Start the round
      </Button>
    </>
  );
  return (
    <Dialog title="New round" size="sm" footer={footer} onClose={onClose}>
      <form
        id={formId}
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
          editClassroom(`Start ${name}`, (now) => addRound(now, name, avoid));
        }}
      >
        <TextField
          label="Name"
          value={typed}
          error={error}
          onChange={setTyped}
          onFocus={(event) => event.target.select()}
          data-autofocus
        />
        <Checkbox label="Avoid teammates from earlier rounds" checked={avoid} onChange={setAvoid} />
        <p>
          Sizes, goals and rules are copied from <bdi>{from.name}</bdi>, apart from pins. Earlier
          rounds stay as they are.
          {avoid && together && ' Students whom a rule keeps together will count as repeats.'}
        </p>
      </form>
    </Dialog>
  );
}
