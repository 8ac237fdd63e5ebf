import { chooseMethod } from './methods.ts';
import {
  WORK_PER_ITERATION,
  type Progress,
  type Result,
  type Sample,
  type SearchOptions,
} from './options.ts';
import { dealZones, shareOut, type Piece } from './pieces.ts';
import type { Problem, Score } from './problem.ts';
import { Random } from './random.ts';
import { pasteInto } from './restrict.ts';
import { Run, type Budget, type Task } from './run.ts';
import { score } from './score.ts';
import { checkOptions, checkShape } from './validate.ts';

/** Milliseconds from any fixed moment. */
export type Clock = () => number;

/** A worker's place in its pool. Streams of one seed are independent. */
export interface Seat {
  readonly stream: number;
  readonly workers: number;
}

interface Lane {
  readonly piece: Piece;
  readonly run: Run;
  readonly task: Task;
}

/** Without a limit, a method has stalled after this much work (about a second) with no new best. */
const STALL_WORK = 60_000_000;

/** A large problem needs longer: its methods take many sweeps to get anywhere. */
function hasStalled({ work, workAtBest, share, problem }: Run): boolean {
  return work - workAtBest > Math.max(STALL_WORK * share, 1000 * problem.count ** 2);
}

function sum(scores: readonly Score[]): Score {
  return {
    objective: scores.reduce((total, { objective }) => total + objective, 0),
    broken: scores.reduce((total, { broken }) => total + broken, 0),
  };
}

/** Drives a method a slice at a time, over every piece, and keeps to the limits. */
export class Search {
  /** Whether the pool has shared the problem out, so that this search has only some pieces. */
  readonly isShared: boolean;

  private readonly started: number;
  private readonly budget: Budget;
  private readonly lanes: readonly Lane[];
  private readonly ownLanes: readonly Lane[];
  private running: Lane[];
  /** What the whole scores beyond its pieces: a constant, such as a pair that zones keep split. */
  private readonly offset: Score;
  private samples: Sample[] = [];
  private work = 0;
  /** The widest k since the last sample, so that a swing between two samples still shows. */
  private widestK = 0;

  constructor(
    private readonly problem: Problem,
    private readonly options: SearchOptions,
    private readonly clock: Clock,
    { stream, workers }: Seat = { stream: 0, workers: 1 },
  ) {
    this.started = clock();
    checkOptions(options);
    checkShape(problem);
    const method = chooseMethod(options);
    const random = new Random(options.seed ?? 1, stream);
    const limited = options.seconds !== undefined || options.iterations !== undefined;
    this.budget = { limited, spent: 0 };
    const shares = shareOut(problem, options, workers);
    const pieces = shares?.flat() ?? dealZones(problem, random);
    this.isShared = shares !== null;
    this.lanes = pieces.map((piece) => {
      const share = piece.problem.count / problem.count;
      const first = { ...score(piece.problem, piece.start), groups: piece.start };
      const run = new Run(piece.problem, options, random, this.budget, share, first);
      // With one group or one element, no move exists that a method could try.
      run.optimal = piece.groups.length === 1 || piece.elements.length === 0;
      return { piece, run, task: method(run) };
    });
    const own = new Set(shares?.[stream] ?? pieces);
    this.ownLanes = this.lanes.filter(({ piece }) => own.has(piece));
    this.running = this.ownLanes.filter(({ run }) => !run.optimal);
    const parts = sum(this.lanes.map(({ run }) => run.best));
    const whole = this.lanes.length > 1 ? score(problem, this.bestGroups()) : parts;
    this.offset = {
      objective: whole.objective - parts.objective,
      broken: whole.broken - parts.broken,
    };
  }

  /** Works for about this long, and takes a sample. Returns false once the search is over. */
  advance(milliseconds: number): boolean {
    const until = this.clock() + milliseconds;
    do this.iterate();
    while (this.isRunning() && this.clock() < until);
    this.samples.push(this.sample());
    this.widestK = 0;
    return this.isRunning();
  }

  progress(): Progress {
    const { samples } = this;
    this.samples = [];
    const { best, seconds } = this.sample();
    return { ...best, groups: this.bestGroups(), seconds, samples };
  }

  /** The best so far, scored from scratch. Of a shared problem, `optimal` speaks for this share. */
  result(): Result {
    const runs = this.lanes.map(({ run }) => run);
    const groups = this.bestGroups();
    const exact = score(this.problem, groups);
    const optimal = this.ownLanes.every(({ piece, run }) => piece.isZone && run.optimal);
    const bounds = runs.map((run) => (run.optimal ? run.best.objective : (run.bound ?? NaN)));
    const bound = bounds.reduce((total, part) => total + part, this.offset.objective);
    return {
      ...exact,
      groups,
      seconds: this.seconds(),
      optimal,
      bound: optimal ? exact.objective : Number.isNaN(bound) ? null : bound,
    };
  }

  private isRunning(): boolean {
    return this.running.length > 0;
  }

  /** Gives one iteration's work to the piece that is furthest behind. */
  private iterate(): void {
    if (!this.isRunning()) return;
    const lag = ({ run }: Lane): number => run.work / run.share;
    const lane = this.running.reduce((behind, other) =>
      lag(other) < lag(behind) ? other : behind,
    );
    const { run, task } = lane;
    const before = run.work;
    let ended = false;
    while (!ended && run.work - before < WORK_PER_ITERATION) {
      const step = task.next();
      if (step.done) ended = true;
      else run.work += Math.max(1, step.value);
    }
    if (lane === this.running[0]) this.widestK = Math.max(this.widestK, run.k);
    // Offered by the work done and never by the clock, so that a seed repeats its result.
    if (run.current) run.offer(run.current);
    ended ||= run.optimal || (!this.budget.limited && !run.endsItself && hasStalled(run));
    if (ended) this.running.splice(this.running.indexOf(lane), 1);

    this.work += run.work - before;
    const { seconds, iterations } = this.options;
    this.budget.spent = Math.max(
      seconds === undefined ? 0 : seconds > 0 ? this.seconds() / seconds : 1,
      iterations === undefined ? 0 : this.work / Math.max(1, iterations * WORK_PER_ITERATION),
    );
    if (this.budget.spent >= 1) this.running = this.running.filter((open) => open.run.isLanding);
  }

  private seconds(): number {
    return (this.clock() - this.started) / 1000;
  }

  private sample(): Sample {
    const runs = this.lanes.map(({ run }) => run);
    return {
      seconds: this.seconds(),
      best: sum([this.offset, ...runs.map((run) => run.best)]),
      current: sum([this.offset, ...runs.map((run) => run.current ?? run.best)]),
      k: this.widestK,
    };
  }

  private bestGroups(): Int32Array {
    const groups = new Int32Array(this.problem.count);
    for (const { piece, run } of this.lanes) pasteInto(groups, piece, run.best.groups);
    return groups;
  }
}

/** Runs a search to its end on this thread. */
export function solve(problem: Problem, options: SearchOptions, clock: Clock): Result {
  const search = new Search(problem, options, clock);
  search.advance(Infinity);
  return search.result();
}
