import type { Classroom } from '../../classroom/classroom.ts';
import { FORMAT } from '../../classroom/saved/class-file.ts';
import { toast } from '../messages.ts';
import { track } from './autosave.ts';
import { asNewClass, restore } from './classes.ts';
import { readRoster, type Save, writeClass } from './database.ts';
import { forgetUnsaved, unsavedNotes } from './notes.ts';

async function checked({ head, body, roster }: Save): Promise<Classroom> {
  const classroom = { ...body, roster: roster ?? (await readRoster(head.id)) };
  return restore({ format: FORMAT, version: head.version, classroom });
}

async function finish(save: Save): Promise<void> {
  const classroom = await checked(save);
  if ((await writeClass(save)) === 'changed') {
    const copy = track(asNewClass(classroom), null);
    await copy.save();
    if (copy.unsaved) return;
    toast(`Two tabs changed this class. One tab’s version is kept as “${copy.classroom.name}”.`, {
      tone: 'bad',
    });
  }
  forgetUnsaved(save.head.id, save.head.stamp.writer);
}

/** Finishes the writes that closing pages left behind. A note that fails stays for next time. */
export async function recoverUnsaved(): Promise<void> {
  for (const save of unsavedNotes()) {
    await finish(save).catch(() =>
      toast(`The last change to “${save.head.name}” could not be restored.`, { tone: 'warn' }),
    );
  }
}
