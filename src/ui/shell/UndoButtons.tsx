import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { redo, undo, useDocument } from '../../store/document.ts';
import { stopSearch, useSearch } from '../../store/search.ts';
import { announce, IconButton } from '../kit/index.ts';

/** Where the same keys undo typing. A number field writes straight to the class, so it is not one. */
const TEXT_FIELD = 'textarea, input:is(:not([type]), [type=text], [type=search])';

function stepBack(): void {
  const { running, live } = useSearch.getState();
  if (running && !live) {
    // A search that has shown nothing yet is no step, so undoing it only stops it.
    stopSearch();
    announce('Stopped.');
    return;
  }
  const label = undo();
  if (label !== null) announce(`Undone: ${label}`);
}

function stepForward(): void {
  const label = redo();
  if (label !== null) announce(`Redone: ${label}`);
}

/** The letter typed, or on a keyboard without Latin letters, the one at that key's place. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (
    /^[a-z]$/i.test(key) || !/^\p{L}$/u.test(key) ? key : code.replace('Key', '')
  ).toLowerCase();
}

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.matches(TEXT_FIELD)) return;
  const letter = letterOf(event);
  if (letter !== 'z' && !(letter === 'y' && event.ctrlKey)) return;
  event.preventDefault();
  if (letter === 'y' || event.shiftKey) stepForward();
  else stepBack();
}

export function UndoButtons(): ReactNode {
  const lastStep = useDocument(({ past }) => past.at(-1)?.label);
  const nextStep = useDocument(({ future }) => future.at(-1)?.label);
  const running = useSearch((state) => state.running);

  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div>
      <IconButton
        icon={Undo2}
        label="Undo"
        title={lastStep && !running ? `Undo: ${lastStep}` : 'Undo'}
        disabled={!lastStep && !running}
        onClick={stepBack}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        title={nextStep ? `Redo: ${nextStep}` : 'Redo'}
        disabled={!nextStep || running}
        onClick={stepForward}
      />
    </div>
  );
}
