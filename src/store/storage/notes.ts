import type { Save } from './database.ts';

// IndexedDB may drop a write when the page closes. Web storage is small, but writes at once.

const OPEN = 'motley.open';
const UNSAVED = 'motley.unsaved.';

/** Web storage throws when it is blocked or full. */
function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

/** A reloaded tab returns to its own class, and a new tab to the last one opened in any. */
export function lastOpen(): string {
  return attempt(() => sessionStorage.getItem(OPEN) ?? localStorage.getItem(OPEN) ?? '', '');
}

export function noteOpen(id: string): void {
  attempt(() => {
    sessionStorage.setItem(OPEN, id);
    localStorage.setItem(OPEN, id);
  }, undefined);
}

function keyOf(id: string, writer: string): string {
  return `${UNSAVED}${id}.${writer}`;
}

function keysFrom(start: string): string[] {
  return attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(start)), []);
}

/** Keeps a write that is still under way. False when there is no room for it. */
export function noteUnsaved(save: Save): boolean {
  return attempt(() => {
    localStorage.setItem(keyOf(save.head.id, save.head.stamp.writer), JSON.stringify(save));
    return true;
  }, false);
}

/** Forgets one writer's note on a class, or every writer's. */
export function forgetUnsaved(id: string, writer = ''): void {
  for (const key of keysFrom(keyOf(id, writer))) localStorage.removeItem(key);
}

/** The writes that pages left unfinished as they closed. Their contents are not yet checked. */
export function unsavedNotes(): Save[] {
  return keysFrom(UNSAVED).flatMap((key) =>
    attempt(() => {
      const save = JSON.parse(localStorage.getItem(key) ?? '') as Save;
      return key === keyOf(save.head.id, save.head.stamp.writer) ? [save] : [];
    }, []),
  );
}
