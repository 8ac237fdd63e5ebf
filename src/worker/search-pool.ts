import { wrap, type Endpoint } from 'comlink';
import type { Progress, Result, SearchOptions } from '../solver/options.ts';
import { ProblemError, type Problem } from '../solver/problem.ts';
import type { SearchService } from './search-service.ts';
import { Standings } from './standings.ts';

export interface SearchWorker {
  readonly endpoint: Endpoint;
  terminate(): void;
}

/** Starts a worker that exposes a `SearchService`, and calls `onDeath` if it fails. */
export type Spawn = (onDeath: (cause: string) => void) => SearchWorker;

export interface PoolOptions extends SearchOptions {
  readonly workers: number;
  /** Stops at once. The search then resolves with the best so far. */
  readonly signal?: AbortSignal;
  /** Called about 20 times a second, each time with a legal solution no worse than the last. */
  readonly onProgress?: (progress: Progress) => void;
}

/** A worker failed. The last progress report still stands. */
export class WorkerDied extends Error {
  override readonly name = 'WorkerDied';
}

const SLICE_MILLISECONDS = 50;

/** An error keeps its name across a worker's edge, but not its class. */
function revive(error: unknown): Error {
  if (!(error instanceof Error)) return new WorkerDied(String(error));
  if (error instanceof WorkerDied) return error;
  return new (error.name === 'ProblemError' ? ProblemError : WorkerDied)(error.message);
}

/**
 * Runs one search on a pool of workers, which live for that search alone. Resolves with null only
 * when it is stopped before any worker has answered.
 */
export async function searchInPool(
  spawn: Spawn,
  problem: Problem,
  { workers, signal, onProgress, ...options }: PoolOptions,
): Promise<Result | null> {
  if (signal?.aborted) return null;
  const pool: SearchWorker[] = [];
  const standings = new Standings(workers);
  let over = false;

  async function drive(worker: SearchWorker, stream: number): Promise<void> {
    const service = wrap<SearchService>(worker.endpoint);
    let step = await service.start(problem, options, { stream, workers });
    while (!over) {
      standings.record(stream, step);
      if (standings.isCharted(stream)) onProgress?.(standings.widen(step.progress));
      if (step.result) return;
      step = await service.advance(SLICE_MILLISECONDS);
    }
  }

  try {
    return await new Promise<Result | null>((resolve, reject) => {
      const finish = (): void => resolve(standings.result());
      signal?.addEventListener('abort', finish, { once: true });
      while (pool.length < workers) pool.push(spawn((cause) => reject(new WorkerDied(cause))));
      Promise.all(pool.map(drive)).then(finish, reject);
    });
  } catch (error) {
    throw revive(error);
  } finally {
    over = true;
    for (const worker of pool) worker.terminate();
  }
}
