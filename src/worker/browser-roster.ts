import { transfer, wrap, type Remote } from 'comlink';
import { checkBytes } from '../roster/limits.ts';
import { RosterError } from '../roster/roster-error.ts';
import type { ReadingOptions, Roster } from '../roster/roster.ts';
import type { RosterService } from './roster.worker.ts';

/** Runs one job on a worker of its own, so that a large file's memory goes when the job ends. */
async function inWorker(job: (service: Remote<RosterService>) => Promise<Roster>): Promise<Roster> {
  const worker = new Worker(new URL('./roster.worker.ts', import.meta.url), { type: 'module' });
  const death = new Promise<never>((_, reject) => {
    const fail = (): void =>
      reject(new RosterError('The reader stopped. Reload the page and try again.'));
    worker.addEventListener('error', fail);
    worker.addEventListener('messageerror', fail);
  });
  try {
    return await Promise.race([job(wrap<RosterService>(worker)), death]);
  } finally {
    worker.terminate();
  }
}

export async function readInBrowser(file: File): Promise<Roster> {
  checkBytes(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new RosterError('It is a folder, or it has been moved or locked. Choose the file again.');
  });
  return inWorker((service) =>
    service.readRoster(transfer(new Uint8Array(buffer), [buffer]), file.name),
  );
}

export function rereadInBrowser(roster: Roster, options: ReadingOptions): Promise<Roster> {
  return inWorker((service) => service.reread(roster, options));
}
