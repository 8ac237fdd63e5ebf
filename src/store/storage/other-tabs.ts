import { useDocument } from '../document.ts';
import { toast } from '../messages.ts';
import { useSearch } from '../search.ts';
import { refreshClasses, saverOf } from './autosave.ts';
import { abandon, openStored } from './classes.ts';

/**
 * Follows what other tabs have done. With work in hand it leaves the open class alone: the next
 * write then finds the clash, and the teacher settles it.
 */
export async function catchUp(): Promise<void> {
  await refreshClasses();
  const { classroom } = useDocument.getState();
  const saver = classroom && saverOf(classroom.id);
  if (!saver) return;
  const idle = (): boolean =>
    useDocument.getState().classroom === classroom &&
    !saver.unsaved &&
    !useSearch.getState().running;
  const clash = await saver.clash();
  if (clash === null || !idle()) return;
  if (clash === 'deleted') {
    await abandon(classroom.id);
    toast(`“${classroom.name}” was deleted in another tab.`);
  } else if (await openStored(classroom.id, idle)) {
    toast('This class was changed in another tab, and is now up to date.');
  }
}
