import type { Classroom } from '../classroom.ts';

export const FORMAT = 'motley-class';

/** Raise it with any change that an older Motley would misread or drop, and add a migration. */
export const VERSION = 1;

export const CLASS_FILE_EXTENSION = 'motley.json';

/** A saved class that cannot be opened. The message names the cause. */
export class RestoreError extends Error {
  override readonly name = 'RestoreError';
}

export function writeClassFile(classroom: Classroom): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, classroom });
}

/** Judges by the first few hundred characters, or by the name where those are damaged. */
export function isClassFile(fileName: string, start: string): boolean {
  const marked = start.trimStart().startsWith('{') && start.includes(`"${FORMAT}"`);
  return marked || /\.motley( ?\(\d+\))?\.json$/i.test(fileName);
}
