import type { Classroom } from '../../classroom/classroom.ts';
import { newId } from '../../classroom/document.ts';
import { RestoreError } from '../../classroom/saved/class-file.ts';
import { openClassroom, useDocument } from '../document.ts';
import { stopSearch } from '../search.ts';
import { refreshClasses, saverOf, tellOtherTabs, track, untrack } from './autosave.ts';
import { eraseClass, readClass, type Stored } from './database.ts';
import { forgetUnsaved } from './notes.ts';
import { useStorage } from './state.ts';

function isOpen(id: string): boolean {
  return useDocument.getState().classroom?.id === id;
}

/** The gate and its schema load on demand, since a first visit has nothing to restore. */
export async function restore(contents: unknown): Promise<Classroom> {
  const { restoreClassroom } = await import('../../classroom/restore.ts');
  return restoreClassroom(contents);
}

async function restoreOrReport(id: string, { stamp, contents }: Stored): Promise<Classroom | null> {
  try {
    const classroom = await restore(contents);
    if (!stamp) throw new RestoreError('It is damaged: the record of its last save is missing.');
    return classroom;
  } catch (error) {
    if (!(error instanceof RestoreError)) throw error;
    await refreshClasses();
    const name = useStorage.getState().classes.find((each) => each.id === id)?.name ?? '';
    useStorage.setState({ unreadable: { id, name, cause: error.message, contents } });
    return null;
  }
}

/**
 * Opens a class as the store has it, in place of anything that this tab holds of it. Reading takes
 * time, so `stillWanted` has the last word. Says whether the class was opened.
 */
export async function openStored(id: string, stillWanted = (): boolean => true): Promise<boolean> {
  const stored = await readClass(id);
  const classroom = stored && (await restoreOrReport(id, stored));
  const opens = stored !== null && classroom !== null && stillWanted();
  if (opens) {
    // A search's teams belong to the state that it began from, and must not reach the new saver.
    stopSearch();
    track(classroom, stored.stamp);
    openClassroom(classroom);
  }
  await refreshClasses();
  return opens;
}

export async function openClass(id: string): Promise<void> {
  const saver = saverOf(id);
  if (!saver) await openStored(id);
  else if (!isOpen(id)) openClassroom(saver.classroom);
}

/** The same class under a new id and a name of its own, so that it overwrites nothing. */
export function asNewClass(classroom: Classroom): Classroom {
  const taken = new Set(useStorage.getState().classes.map(({ name }) => name));
  let { name } = classroom;
  for (let copy = 2; taken.has(name); copy++) name = `${classroom.name} (${copy})`;
  return { ...classroom, id: newId(), name };
}

/** Lets go of what this tab holds of a class, and leaves the store alone. */
export async function abandon(id: string): Promise<void> {
  if (isOpen(id)) openClassroom(null);
  untrack(id);
  await refreshClasses();
}

/** Settles a clash with another tab by keeping both versions. */
export async function keepAsCopy(id: string): Promise<void> {
  stopSearch();
  const saver = saverOf(id);
  if (!saver) return;
  untrack(id);
  await refreshClasses();
  openClassroom(asNewClass(saver.classroom));
}

/** Erases a class from the store, from this tab's memory and from its undo history. */
export async function deleteClass(id: string): Promise<void> {
  if (isOpen(id)) openClassroom(null);
  // A write that is under way would otherwise bring the class back.
  await saverOf(id)?.save();
  untrack(id);
  forgetUnsaved(id);
  if (useStorage.getState().unreadable?.id === id) useStorage.setState({ unreadable: null });
  try {
    if (!useStorage.getState().blocked) await eraseClass(id);
    tellOtherTabs();
  } finally {
    await refreshClasses();
  }
}
