import type { Result } from '../solver/options.ts';
import type { Problem } from '../solver/problem.ts';
import { searchInPool, type PoolOptions, type Spawn } from './search-pool.ts';
import { defaultWorkers } from './worker-count.ts';

const spawn: Spawn = (onDeath) => {
  const worker = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onDeath(event.message || 'it could not be loaded'));
  worker.addEventListener('messageerror', () => onDeath('its answer could not be read'));
  return { endpoint: worker, terminate: () => worker.terminate() };
};

/** `searchInPool` on Web Workers, by default one per spare core. */
export function searchInBrowser(
  problem: Problem,
  options: Partial<PoolOptions>,
): Promise<Result | null> {
  const workers = options.workers ?? defaultWorkers(navigator.hardwareConcurrency);
  return searchInPool(spawn, problem, { ...options, workers });
}
