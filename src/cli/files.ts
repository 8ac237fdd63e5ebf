import { readFile, writeFile } from 'node:fs/promises';
import { UsageError } from './usage-error.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open',
};

function explain(verb: string, path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new UsageError(`Cannot ${verb} ${path}: ${CAUSES[error.code ?? ''] ?? error.message}.`);
  };
}

export function readInput(path: string): Promise<Uint8Array> {
  return readFile(path).catch(explain('read', path));
}

export function writeOutput(path: string, contents: Uint8Array | string): Promise<void> {
  return writeFile(path, contents).catch(explain('write', path));
}
