import type { Classroom } from '../../classroom/classroom.ts';
import { FORMAT } from '../../classroom/saved/class-file.ts';
import { toast } from '../messages.ts';
import { track } from './autosave.ts';
import { asNewClass, restore } from './classes.ts';
import { readRoster, readStamp, type Save, writeClass } from './database.ts';
import { forgetUnsaved, unsavedNotes } from './notes.ts';

async function checked({ head, body, roster }: Save): Promise<Classroom> {
  const classroom = { ...body, roster: roster ?? (await readRoster(head.id)) };
  return restore({ format: FORMAT, version: head.version, classroom });
}

/** Says whether the note has served its purpose. */
async function finish(save: Save): Promise<boolean> {
  const deleted = save.base !== null && (await readStamp(save.head.id)) === null;
  if (deleted) return true;
  const classroom = await checked(save);
  if ((await writeClass(save)) !== 'changed') return true;
  const copy = track(asNewClass(classroom), null);
  await copy.save();
  toast(`Two tabs changed one class. One tab’s version is kept as “${copy.classroom.name}”.`, {
    tone: 'warn',
  });
  return !copy.unsaved;
}

/** Finishes the writes that closing pages left behind. A note that fails stays for next time. */
export async function recoverUnsaved(): Promise<void> {
  for (const save of unsavedNotes()) {
    try {
      if (await finish(save)) forgetUnsaved(save.head.id, save.head.stamp.writer);
    } catch {
      toast(`The last change to “${save.head.name}” could not be restored.`, { tone: 'warn' });
    }
  }
}
