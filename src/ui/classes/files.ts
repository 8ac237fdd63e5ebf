import type { Classroom } from '../../classroom/classroom.ts';
import { CLASS_FILE_EXTENSION, writeClassFile } from '../../classroom/saved/class-file.ts';
import { safeFileName } from '../../export/file-name.ts';
import { download, toast } from '../kit/index.ts';
import { causeOf } from '../reading/import-file.ts';

export function downloadClassFile(name: string, contents: string): void {
  const fileName = safeFileName([name], CLASS_FILE_EXTENSION);
  download(fileName, contents, 'application/json');
  toast(`Downloaded “${fileName}”. It holds the whole roster, so keep it private.`, {
    tone: 'good',
  });
}

export function saveToFile(classroom: Classroom): void {
  downloadClassFile(classroom.name, writeClassFile(classroom));
}

/** Shows the browser's file chooser. */
export function chooseFile(onChosen: (file: File) => void, accept = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.onchange = () => {
    const file = input.files?.item(0);
    if (file) onChosen(file);
  };
  input.click();
}

/** Runs a step that uses the browser's store, and says so if the store fails. */
export function reportingFailure(step: Promise<unknown>, failure: string): void {
  step.catch((error: unknown) => {
    toast(`${failure} The cause: ${causeOf(error)}`, { tone: 'bad' });
  });
}
