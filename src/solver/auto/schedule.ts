import { Span } from '../anneal/span.ts';
import type { Run } from '../run.ts';

/** Each swing is this many times as long as the last, so stopping early loses little. */
const GROWTH = 4;

/** The first swing's work per element: a few dozen sweeps. */
const FIRST_SWING = 600;

/** The last swing leaves this share of the budget for its final descent. */
const LANDING_SHARE = 0.02;

const HURRIED_SHARE = 0.1;

/** A rise of less than this share of the whole gain is not worth waiting for. */
const NEGLIGIBLE_GAIN = 0.0002;

/** A small class's last gain is often a rare find, so it is not called stalled before this. */
const LEAST_WORK = 50_000_000;

/** Without a limit, the most work that a class of this size is given. */
function ownLimit({ problem, share }: Run): number {
  return share * (45_000_000 + 2_200_000 * (problem.count / share) ** 0.6);
}

/** The share of the budget that is spent. With no limit given, the search sets its own. */
function budgetMeter(run: Run): () => number {
  if (run.budget.limited) return () => run.budget.spent;
  const limit = ownLimit(run);
  return () => run.work / limit;
}

/** Tells, after each swing, whether the last three quarters of the work brought next to nothing. */
function stallWatch(run: Run, spent: () => number): () => boolean {
  const first = run.best;
  let mark = { best: first, spent: 0 };
  return () => {
    const { best } = run;
    const worthwhile = NEGLIGIBLE_GAIN * Math.abs(best.objective - first.objective);
    if (best.broken < mark.best.broken || best.objective - mark.best.objective > worthwhile) {
      mark = { best, spent: spent() };
    }
    // A broken rule is given all the time there is.
    if (best.broken > 0 || run.work < LEAST_WORK * run.share) return false;
    return spent() > Math.max(0.25, GROWTH * mark.spent);
  };
}

export interface Turn {
  readonly span: Span;
  /** Whether it is well longer than any before it. */
  readonly isLongest: boolean;
}

/** Times the swings: short at first, then longer, up to `longest`. The last ends on the limit. */
export function* swings(run: Run, longest: number): Generator<Turn> {
  const { limited } = run.budget;
  const spent = budgetMeter(run);
  const hasStalled = stallWatch(run, spent);
  const ofWork = (length: number): Span => new Span(() => run.work, run.work + length);
  let [previous, length] = [0, Math.min(longest, FIRST_SWING * run.problem.count)];
  const first = length;
  // Where setting up took this much of the budget, there is time for one swing only.
  const isHurried = spent() > HURRIED_SHARE;
  for (let workLeft = Infinity; !isHurried;) {
    const before = { work: run.work, spent: spent() };
    yield { span: ofWork(Math.min(length, workLeft)), isLongest: length > previous };
    // Only the first swing and the last may outlast the limit.
    run.isLanding = false;
    if (!limited && hasStalled()) return;
    workLeft = ((1 - spent()) * (run.work - before.work)) / (spent() - before.spent);
    [previous, length] = [length, Math.min(longest, length * GROWTH)];
    // One long swing beats two that are each too short.
    const needed =
      length > previous ? Math.min(2 * GROWTH * length, 1.5 * longest) : length / GROWTH;
    if (workLeft < needed) break;
  }
  run.isLanding = true;
  const rest = new Span(spent, 1 - LANDING_SHARE);
  // An only swing is never shorter than a first one, even if that outlasts the limit.
  const least = ofWork(isHurried ? first : 0);
  const landing = new Span(() => Math.min(rest.done, least.done), 1);
  if (landing.done < 1) yield { span: landing, isLongest: length > previous };
  run.isLanding = false;
  while (limited && spent() < 1) yield { span: ofWork(first), isLongest: false };
}
