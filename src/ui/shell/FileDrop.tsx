import { FileUp } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { toast } from '../kit/index.ts';
import { useOpenDialogs } from '../kit/open-dialogs.ts';
import styles from './FileDrop.module.css';
import { openFile } from './open-file.ts';

const carriesFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') ?? false;

/** A dialog may ask for a file of its own, to join or to update with, and must not lose its class. */
const dialogIsOpen = (): boolean => useOpenDialogs.getState().stack.length > 0;

function watchFiles(setHovering: (hovering: boolean) => void, signal: AbortSignal): void {
  // Entering a child comes before leaving its parent, so the count is 0 only outside the window.
  let depth = 0;
  const track = (change: number) => (event: DragEvent) => {
    if (!carriesFiles(event)) return;
    depth = Math.max(0, depth + change);
    setHovering(depth > 0 && !dialogIsOpen());
  };
  const onOver = (event: DragEvent): void => {
    if (carriesFiles(event)) event.preventDefault();
  };
  const onDrop = (event: DragEvent): void => {
    track(-Infinity)(event);
    const files = event.dataTransfer?.files;
    const handled = event.defaultPrevented || (event.target as Element).matches('input[type=file]');
    if (!files?.length || handled) return;
    event.preventDefault();
    if (dialogIsOpen()) {
      toast('Close this window first to open that file as a new class.');
      return;
    }
    if (files.length > 1) toast(`Motley opens one file at a time, so it took ${files[0].name}.`);
    void openFile(files[0]);
  };
  addEventListener('dragenter', track(1), { signal });
  addEventListener('dragleave', track(-1), { signal });
  addEventListener('dragover', onOver, { signal });
  addEventListener('drop', onDrop, { signal });
}

/** Takes a file that is dropped anywhere on the page. */
export function FileDrop(): ReactNode {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    watchFiles(setHovering, listening.signal);
    return () => listening.abort();
  }, []);
  if (!hovering) return null;
  return (
    <div className={styles.veil}>
      <FileUp size={40} aria-hidden />
      Drop the file to open it as a new class
    </div>
  );
}
