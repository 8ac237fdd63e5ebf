import { wrap } from 'comlink';
import type { Problem } from '../solver/problem.ts';
import type { InstanceReader } from './lab.worker.ts';

/** Reads an MDGPLIB file off the main thread. */
export function readInstanceInBrowser(file: Blob): Promise<Problem> {
  const worker = new Worker(new URL('./lab.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Problem>((resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('The reader could not be started.')));
    wrap<InstanceReader>(worker)(file).then(resolve, reject);
  }).finally(() => worker.terminate());
}
