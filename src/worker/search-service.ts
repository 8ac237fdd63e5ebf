import type { Progress, Result, SearchOptions } from '../solver/options.ts';
import type { Problem } from '../solver/problem.ts';
import { Search } from '../solver/search.ts';

const SAMPLE_MILLISECONDS = 10;

interface Step {
  readonly progress: Progress;
  /** Null until the search is over. */
  readonly result: Result | null;
}

/**
 * What a worker offers. The pool asks for one slice at a time, so the worker is idle, and able to
 * hear, between any two.
 */
export class SearchService {
  private search: Search | null = null;

  start(problem: Problem, options: SearchOptions, stream: number): Step {
    this.search = new Search(problem, options, () => performance.now(), stream);
    return { progress: this.search.progress(), result: null };
  }

  advance(milliseconds: number): Step {
    const { search } = this;
    if (!search) throw new Error('The search has not been started.');
    const until = performance.now() + milliseconds;
    let running: boolean;
    do running = search.advance(SAMPLE_MILLISECONDS);
    while (running && performance.now() < until);
    return { progress: search.progress(), result: running ? null : search.result() };
  }
}
