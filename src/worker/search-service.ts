import type { Progress, Result, SearchOptions } from '../solver/options.ts';
import type { Problem } from '../solver/problem.ts';
import { Search, type Seat } from '../solver/search.ts';

const SAMPLE_MILLISECONDS = 10;

export interface Step {
  readonly progress: Progress;
  /** Null until the search is over. */
  readonly result: Result | null;
  /** Whether this worker searches only its share, and leaves the rest as it was dealt. */
  readonly isShared: boolean;
}

/**
 * What a worker offers. The pool asks for one slice at a time, so the worker is idle, and able to
 * hear, between any two.
 */
export class SearchService {
  private search: Search | null = null;

  start(problem: Problem, options: SearchOptions, seat: Seat): Step {
    this.search = new Search(problem, options, () => performance.now(), seat);
    return { progress: this.search.progress(), result: null, isShared: this.search.isShared };
  }

  advance(milliseconds: number): Step {
    const { search } = this;
    if (!search) throw new Error('The search has not been started.');
    const until = performance.now() + milliseconds;
    let running: boolean;
    do running = search.advance(SAMPLE_MILLISECONDS);
    while (running && performance.now() < until);
    const result = running ? null : search.result();
    return { progress: search.progress(), result, isShared: search.isShared };
  }
}
