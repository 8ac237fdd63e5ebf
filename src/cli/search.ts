import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Command } from 'commander';
import { CONSTRUCTIONS, IMPROVEMENTS, METHODS } from '../solver/methods.ts';
import type { Progress, Result, SearchOptions } from '../solver/options.ts';
import type { Problem } from '../solver/problem.ts';
import { searchInPool, type Spawn } from '../worker/search-pool.ts';
import { defaultWorkers } from '../worker/worker-count.ts';
import { positiveNumber, wholeNumber } from './numbers.ts';
import { toEndpoint } from './thread-endpoint.ts';
import { UsageError } from './usage-error.ts';

export interface SearchFlags extends SearchOptions {
  readonly workers?: number;
  readonly json?: boolean;
}

const names = (list: object): string => Object.keys(list).join(', ');

export function addSearchFlags(command: Command): Command {
  return command
    .optionsGroup('Search (with no limit, it stops by itself):')
    .option('--seconds <s>', 'stop after this long', positiveNumber)
    .option('--iterations <n>', 'stop after this much work, on any machine', wholeNumber(1))
    .option('--seed <n>', 'seed of the random choices (default: 1)', wholeNumber(0))
    .option('--workers <n>', 'threads (default: one per spare core)', wholeNumber(1, 64))
    .option('--method <name>', `${names(METHODS)} (default: auto)`)
    .option('--construct <name>', names(CONSTRUCTIONS))
    .option('--improve <name>', names(IMPROVEMENTS))
    .option('--tenure <share>', 'tabu tenure, as a share of n (default: 0.1)', positiveNumber)
    .option('--patience <share>', 'tabu patience, as a share of n (default: 0.5)', positiveNumber)
    .option('--k-max <n>', 'how far sizes oscillate (default: 4)', wholeNumber(0))
    .option('--json', 'print the result as JSON');
}

const spawn: Spawn = (onDeath) => {
  const thread = new Worker(new URL(/* @vite-ignore */ './search-thread.js', import.meta.url));
  thread.on('error', (error) => onDeath(error.message));
  thread.on('exit', (status) => onDeath(`it ended with status ${status}`));
  return { endpoint: toEndpoint(thread), terminate: () => void thread.terminate() };
};

const CLEAR_LINE = '\r\x1b[K';

function showProgress({ seconds, objective, broken }: Progress): void {
  const rules = broken > 0 ? `, ${broken} unmet` : '';
  const line = `${seconds.toFixed(1)} s, best ${objective.toFixed(2)}${rules}`;
  process.stderr.write(`${CLEAR_LINE}Searching: ${line} (Ctrl+C stops and keeps it)`);
}

/** Searches on worker threads, with a progress line on a terminal. */
export async function searchOnThreads(problem: Problem, flags: SearchFlags): Promise<Result> {
  const { method, seconds, iterations, seed, construct, improve, tenure, patience, kMax } = flags;
  const options = { method, seconds, iterations, seed, construct, improve, tenure, patience, kMax };
  const interrupt = new AbortController();
  const stop = (): void => interrupt.abort();
  process.once('SIGINT', stop);
  try {
    const result = await searchInPool(spawn, problem, {
      ...options,
      workers: flags.workers ?? defaultWorkers(availableParallelism()),
      signal: interrupt.signal,
      onProgress: process.stderr.isTTY ? showProgress : undefined,
    });
    if (!result) throw new UsageError('Stopped before the search had begun.');
    return result;
  } finally {
    process.off('SIGINT', stop);
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
