import { FileUp } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';
import type { Roster } from '../../roster/roster.ts';
import { causeOf } from '../../store/cause-of.ts';
import { readInBrowser } from '../../worker/browser-roster.ts';
import { looksLikeClassFile } from '../classes/open-class-file.ts';
import { Button, chooseFile, Notice, Spinner } from '../kit/index.ts';
import styles from './RosterDropZone.module.css';

async function readRoster(file: File): Promise<Roster> {
  if (!(await looksLikeClassFile(file))) return readInBrowser(file);
  throw new Error('It is a saved class. Choose a file from your platform or survey instead.');
}

interface RosterDropZoneProps {
  /** The words on the button. */
  readonly action: string;
  /** Makes the button the dialog's first focus. */
  readonly autoFocus?: boolean;
  readonly onRead: (roster: Roster) => void;
  /** Says which file is wanted. */
  readonly children: ReactNode;
}

/** Takes a further file for the open class, dropped or chosen, and says if it cannot be read. */
export function RosterDropZone(props: RosterDropZoneProps): ReactNode {
  const { action, autoFocus, onRead, children } = props;
  const [reading, setReading] = useState(false);
  const [failure, setFailure] = useState<{ title: string; cause: string } | null>(null);

  function read(file: File): void {
    if (reading) return;
    setReading(true);
    setFailure(null);
    readRoster(file)
      .then(onRead, (error: unknown) =>
        setFailure({ title: `${file.name} could not be read`, cause: causeOf(error) }),
      )
      .finally(() => setReading(false));
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    const file = event.dataTransfer.files.item(0);
    if (file) read(file);
  }

  return (
    <>
      <div className={styles.zone} onDrop={onDrop}>
        {children}
        <Button
          variant="primary"
          icon={FileUp}
          data-autofocus={autoFocus}
          aria-disabled={reading}
          onClick={() => reading || chooseFile(read)}
        >
          {action}
        </Button>
        {reading && <Spinner>Reading the file…</Spinner>}
      </div>
      {failure && (
        <Notice tone="bad" title={failure.title}>
          {failure.cause}
        </Notice>
      )}
    </>
  );
}
