import { shifted, type Solution } from '../problem.ts';
import { restrict, pasteInto, type Part } from '../restrict.ts';
import { Run, type Task } from '../run.ts';
import { membersByGroup, score } from '../score.ts';
import { chooseBlocks } from './block-choice.ts';
import type { Oscillator, Pace, Swing, Workshop } from './oscillator.ts';
import { tableOscillator } from './table-oscillator.ts';

/** A block's table of pairs takes 2 MB. Small blocks make the first swing quick. */
export const BLOCK_SIZE = 500;
const FIRST_BLOCK_SIZE = 100;

/** In work per element. Past this, new blocks bring more than a longer stay in the old ones. */
const LONGEST_SWING = { free: 12_000, withRules: 48_000 };

/**
 * Swings a problem of any size in linear memory. Each swing deals the groups into new blocks, and
 * swings one block at a time as a problem of its own.
 */
export class BlockOscillator implements Oscillator {
  readonly pace: Pace;
  private swings = 0;

  constructor(
    private readonly run: Run,
    private readonly workshop: Workshop,
  ) {
    const { count, terms } = run.problem;
    const perElement = terms?.length ? LONGEST_SWING.withRules : LONGEST_SWING.free;
    this.pace = { longest: perElement * count, brief: 0.3, tries: 1 };
  }

  /** A block is kept only if it gains, so this always starts from, and returns, the best. */
  *swing(_from: Solution, swing: Swing): Task<Solution> {
    const { span } = swing;
    const { run } = this;
    const { problem } = run;
    const members = membersByGroup(run.best.groups, problem.minSizes.length);
    const size = this.swings === 0 ? FIRST_BLOCK_SIZE : BLOCK_SIZE;
    const gathers = this.swings++ % 2 === 1;
    const blocks = chooseBlocks(run, members, size, gathers);
    let left = problem.count;
    for (const groups of blocks) {
      if (run.budget.spent >= 1) break;
      const elements = Int32Array.from(groups.flatMap((group) => members[group]));
      if (elements.length === 0) continue;
      const part = restrict(problem, Int32Array.from(groups), elements);
      const share = { ...swing, span: span.take(elements.length / left) };
      yield* this.swingBlock(part, share, gathers);
      left -= elements.length;
    }
    return run.best;
  }

  private *swingBlock(part: Part, swing: Swing, mends: boolean): Task {
    const { run } = this;
    const groups = part.elements.map((element) => part.groups.indexOf(run.best.groups[element]));
    const start = { ...score(part.problem, groups), groups };
    const inner = new Run(part.problem, run.options, run.random, run.budget, run.share, start);
    const oscillator = yield* tableOscillator(inner, this.workshop);
    // Some block nearly always gains, so the swings stay cool. A broken rule may need a fresh start.
    const warmth = mends && start.broken > 0 ? 1 : swing.warmth;
    for (const work of oscillator.swing(start, { ...swing, warmth, span: swing.span.take(1) })) {
      run.k = inner.k;
      run.current = {
        ...shifted(run.best, start, inner.current ?? start),
        groupOf: run.best.groups,
        isLegal: () => false,
      };
      inner.work += work;
      yield work;
    }
    if (inner.best === start) return;

    const merged = run.best.groups.slice();
    pasteInto(merged, part, inner.best.groups);
    run.adopt({ ...shifted(run.best, start, inner.best), groups: merged });
  }
}
