import { createClassroom } from '../../classroom/document.ts';
import { counted } from '../../roster/text.ts';
import { causeOf } from '../../store/cause-of.ts';
import { openClassroom } from '../../store/document.ts';
import { announce, dismissToast, toast } from '../../store/messages.ts';
import { readInBrowser } from '../../worker/browser-roster.ts';

let latest = 0;
let complaint: number | undefined;

/** Opens a roster as a new class. If it cannot be read, says why and changes nothing. */
export async function importFile(file: File): Promise<void> {
  const turn = ++latest;
  // What was wrong with the last file is no longer news, and would seem to be about this one.
  if (complaint !== undefined) dismissToast(complaint);
  let progress: number | undefined;
  const slow = setTimeout(() => (progress = toast(`Reading ${file.name}…`)), 700);
  try {
    const roster = await readInBrowser(file);
    // A file chosen since then has the last word.
    if (turn !== latest) return;
    openClassroom(createClassroom(roster));
    announce(`Read ${counted(roster.students.length, 'student')}.`);
  } catch (error) {
    complaint = toast(`${file.name} could not be read. ${causeOf(error)}`, { tone: 'bad' });
  } finally {
    clearTimeout(slow);
    if (progress !== undefined) dismissToast(progress);
  }
}

export function importPasted(text: string): Promise<void> {
  return importFile(new File([text], 'Pasted list'));
}
