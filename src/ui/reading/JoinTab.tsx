import { FileUp } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import { joinRosters, type JoinPlan } from '../../roster/edit/join.ts';
import type { Roster } from '../../roster/roster.ts';
import { chooseFile } from '../classes/files.ts';
import { Button, Notice, Spinner } from '../kit/index.ts';
import { editRoster } from './edit-roster.ts';
import { causeOf, readFile } from './import-file.ts';
import { JoinDialog } from './JoinDialog.tsx';
import styles from './JoinTab.module.css';
import parts from './parts.module.css';

export function JoinTab({ roster }: { readonly roster: Roster }): ReactNode {
  const [other, setOther] = useState<Roster | null>(null);
  const [reading, setReading] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);

  function read(file: File): void {
    setReading(true);
    setFailure(null);
    readFile(file)
      .then(setOther, (error: unknown) =>
        setFailure(`${file.name} could not be read. ${causeOf(error)}`),
      )
      .finally(() => setReading(false));
  }

  function onDrop(event: DragEvent): void {
    const file = event.dataTransfer.files.item(0);
    if (!file) return;
    event.preventDefault();
    read(file);
  }

  function join(second: Roster, plan: JoinPlan): void {
    if (editRoster(`Join ${second.fileName}`, (now) => joinRosters(now, second, plan)))
      setOther(null);
  }

  return (
    <>
      <div className={styles.drop} onDrop={onDrop}>
        <h3>Add the columns of a second file</h3>
        <p className={parts.muted}>
          Such as the answers to a survey. Students are matched by id, email or name, and you settle
          the rest. Join it again when late answers come in.
        </p>
        <Button icon={FileUp} onClick={() => chooseFile(read)}>
          Choose a file to join
        </Button>
        {reading && <Spinner>Reading the file…</Spinner>}
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
      <div role="status" className={parts.stack}>
        {roster.source.joins.map(({ fileName, notes }) => (
          <Notice key={fileName} tone="good" title={notes.at(0)?.text}>
            {notes
              .filter((note) => note.doubt)
              .map(({ text }, at) => (
                <p key={at}>{text}</p>
              ))}
          </Notice>
        ))}
      </div>
      {other && (
        <JoinDialog
          roster={roster}
          other={other}
          onReread={setOther}
          onJoin={(plan) => join(other, plan)}
          onClose={() => setOther(null)}
        />
      )}
    </>
  );
}
