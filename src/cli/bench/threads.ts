import { Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import type { Contender } from '../../benchmark/contender.ts';
import type { Outcome } from '../../benchmark/outcome.ts';
import type { Problem } from '../../solver/problem.ts';
import { findFault, score } from '../../solver/score.ts';
import { searchInPool, type Spawn } from '../../worker/search-pool.ts';
import { toEndpoint } from '../thread-endpoint.ts';

export const THREAD_SCRIPT = new URL(/* @vite-ignore */ './search-thread.js', import.meta.url);

/** Points of a curve that are closer in time than this ratio are merged. */
const CURVE_RATIO = 1.1;

/** Search threads that outlive their searches: starting one takes longer than many a run. */
export class Threads {
  private readonly idle: Worker[] = [];

  /** Runs a method of ours just as `motley solve` does, and scores its answer from scratch. */
  async run(problem: Problem, entry: Contender, seconds: number, seed: number): Promise<Outcome> {
    const curve: [number, number][] = [];
    const result = await searchInPool(this.lend, problem, {
      ...entry.options,
      workers: entry.workers,
      seconds,
      seed,
      onProgress({ samples }) {
        for (const { seconds: time, best } of samples) {
          const [lastTime, last] = curve.at(-1) ?? [0, -Infinity];
          if (time >= lastTime * CURVE_RATIO && best.objective > last)
            curve.push([time, best.objective]);
        }
      },
    });
    const fault = result && findFault(problem, result.groups);
    if (!result || fault)
      throw new Error(`${entry.name} gave no legal solution: ${fault ?? 'none'}.`);
    const { objective } = score(problem, result.groups);
    return { objective, seconds: result.seconds, curve: [...curve, [result.seconds, objective]] };
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map((thread) => thread.terminate()));
  }

  /** What the pool takes for terminating a thread only cuts its line to it. */
  private readonly lend: Spawn = (onDeath) => {
    const thread = this.idle.pop() ?? new Worker(THREAD_SCRIPT);
    const line = toEndpoint(thread);
    let isLent = true;
    thread.on('error', (error) => onDeath(error.message));
    const endpoint: Endpoint = {
      ...line,
      // Comlink would otherwise tell the thread to close, once the pool's proxy is collected.
      postMessage(message, transfer) {
        if (isLent) line.postMessage(message, transfer);
      },
    };
    const terminate = (): void => {
      isLent = false;
      this.idle.push(thread.removeAllListeners('message').removeAllListeners('error'));
    };
    return { endpoint, terminate };
  };
}
