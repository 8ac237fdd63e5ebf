import { useDocument } from '../document.ts';
import { toast } from '../messages.ts';
import { stopSearch } from '../search.ts';
import { autosave, listenToOtherTabs, refreshClasses, secureAll } from './autosave.ts';
import { openStored } from './classes.ts';
import { lastOpen } from './notes.ts';
import { catchUp } from './other-tabs.ts';
import { recoverUnsaved } from './recover.ts';
import { useStorage } from './state.ts';

/** Some browsers never answer when storage is blocked. The page must not wait for ever. */
const PATIENCE_MILLISECONDS = 3000;

function catchUpIfSeen(): void {
  // A store that cannot be read has been reported already, with the list of classes.
  if (!document.hidden) catchUp().catch(() => undefined);
}

function watchPage(): void {
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) secureAll();
    catchUpIfSeen();
  });
  window.addEventListener('pagehide', secureAll);
  window.addEventListener('beforeunload', (event) => {
    stopSearch();
    if (!secureAll()) event.preventDefault();
  });
}

async function reopenLastClass(): Promise<void> {
  await refreshClasses();
  const id = lastOpen();
  if (useStorage.getState().blocked) return;
  await recoverUnsaved();
  if (id === '' || !(await openStored(id, () => useDocument.getState().classroom === null))) return;
  // A teacher who comes back relies on the store, so ask the browser not to evict it.
  if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
}

/** Starts autosave, and resolves once the class that was last open is back. It never rejects. */
export function startStorage(): Promise<void> {
  useDocument.subscribe(({ classroom }) => autosave(classroom));
  listenToOtherTabs(catchUpIfSeen);
  watchPage();
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MILLISECONDS);
    reopenLastClass()
      .catch(() => toast('Your last class could not be opened. Try reloading.', { tone: 'bad' }))
      .finally(resolve);
  });
}
