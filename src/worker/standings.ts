import type { Progress, Result, Sample } from '../solver/options.ts';
import { isBetter, shifted, type Score, type Solution } from '../solver/problem.ts';
import type { Step } from './search-service.ts';

function bestOf<T extends Solution>(solutions: readonly T[]): T {
  return solutions.reduce((best, other) => (isBetter(other, best) ? other : best));
}

/** Joins solutions that each changed a different share of one start. */
function joined(start: Solution, solutions: readonly Solution[]): Solution {
  const groups = start.groups.slice();
  for (const { groups: changed } of solutions) {
    for (let element = 0; element < groups.length; element++) {
      if (changed[element] !== start.groups[element]) groups[element] = changed[element];
    }
  }
  const score = solutions.reduce<Score>((sum, each) => shifted(sum, start, each), start);
  return { objective: score.objective, broken: score.broken, groups };
}

/** What a pool has found so far: the best of its workers, or the sum of their shares. */
export class Standings {
  private readonly latest: (Step | undefined)[];
  /** Where workers share the problem out, the deal that they all began from. */
  private start: Solution | null = null;
  private chartedUntil = 0;

  constructor(workers: number) {
    this.latest = Array.from({ length: workers }, () => undefined);
  }

  record(worker: number, step: Step): void {
    if (step.isShared) this.start ??= step.progress;
    this.latest[worker] = step;
  }

  /** The chart follows the first worker that is still at work. */
  isCharted(worker: number): boolean {
    return this.latest.slice(0, worker).every((step) => step?.result);
  }

  /** A worker's report, with the whole pool's solution in place of its own. */
  widen(own: Progress): Progress {
    const { objective, broken, groups } = this.result() ?? own;
    const lift = (score: Score): Score => shifted(score, own, { objective, broken });
    const lifted = (sample: Sample): Sample => ({
      ...sample,
      best: lift(sample.best),
      current: lift(sample.current),
    });
    // Workers' clocks start a moment apart.
    const fresh = own.samples.filter(({ seconds }) => seconds >= this.chartedUntil);
    this.chartedUntil = Math.max(this.chartedUntil, own.seconds);
    const samples = this.start ? fresh.map(lifted) : fresh;
    return { objective, broken, groups, seconds: this.chartedUntil, samples };
  }

  /** Null until a worker has answered. */
  result(): Result | null {
    const results = this.latest.flatMap((step): Result[] => {
      if (!step) return [];
      const { objective, broken, groups, seconds } = step.progress;
      return [step.result ?? { objective, broken, groups, seconds, optimal: false, bound: null }];
    });
    if (results.length === 0) return null;
    if (!this.start) return bestOf(results);
    const whole = joined(this.start, results);
    const optimal = this.latest.every((step) => step?.result?.optimal);
    const seconds = Math.max(...results.map((result) => result.seconds));
    return { ...whole, seconds, optimal, bound: optimal ? whole.objective : null };
  }
}
