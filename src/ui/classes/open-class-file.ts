import { isClassFile } from '../../classroom/saved/class-file.ts';
import { causeOf } from '../../store/cause-of.ts';
import { openClassroom } from '../../store/document.ts';
import { asNewClass } from '../../store/storage/classes.ts';
import { toast } from '../kit/index.ts';

const START_BYTES = 300;

export async function looksLikeClassFile(file: File): Promise<boolean> {
  // A file that cannot be read at all is left for the roster's reader to explain.
  const start = await file
    .slice(0, START_BYTES)
    .text()
    .catch(() => '');
  return isClassFile(file.name, start);
}

/** Opens it beside the saved classes, never over one. */
export async function openClassFile(file: File): Promise<void> {
  try {
    const { readClassFile } = await import('../../classroom/restore.ts');
    const classroom = asNewClass(readClassFile(await file.text()));
    openClassroom(classroom);
    toast(`Opened “${classroom.name}”.`, { tone: 'good' });
  } catch (error) {
    toast(`${file.name} could not be opened. ${causeOf(error)}`, { tone: 'bad' });
  }
}
