/** Each worker holds its own copy of the problem, and more than this many add next to nothing. */
const MOST_WORKERS = 8;

/** One worker per core, less one for the page or the terminal. */
export function defaultWorkers(cores: number): number {
  return Math.min(MOST_WORKERS, Math.max(1, (cores || 1) - 1));
}
