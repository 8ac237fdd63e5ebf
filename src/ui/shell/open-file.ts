import { looksLikeClassFile, openClassFile } from '../classes/open-class-file.ts';
import { importFile } from '../reading/import-file.ts';

/** Opens a saved class or a roster, whichever the file is. Each reports its own failure. */
export async function openFile(file: File): Promise<void> {
  if (await looksLikeClassFile(file)) await openClassFile(file);
  else await importFile(file);
}
