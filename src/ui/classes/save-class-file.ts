import type { Classroom } from '../../classroom/classroom.ts';
import { CLASS_FILE_EXTENSION, writeClassFile } from '../../classroom/saved/class-file.ts';
import { safeFileName } from '../../export/file-name.ts';
import { download, toast } from '../kit/index.ts';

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
