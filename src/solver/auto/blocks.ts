import type { Engine } from '../anneal/engine.ts';
import type { Landmarks } from '../anneal/swap-anneal.ts';
import type { Solution } from '../problem.ts';
import { restrict, pasteInto, type Part } from '../restrict.ts';
import { Run, type Task } from '../run.ts';
import { membersByGroup, score } from '../score.ts';
import { chooseBlocks } from './block-choice.ts';
import { Oscillator, type Swing } from './oscillator.ts';

/** A block's table of pairs takes 2 MB. Small blocks make the first swing quick. */
export const BLOCK_SIZE = 500;
const FIRST_BLOCK_SIZE = 100;

/**
 * Swings a problem of any size in linear memory. Each swing deals the groups into new blocks, and
 * swings one block at a time as a problem of its own.
 */
export class BlockOscillator {
  readonly longestSwing = Infinity;
  private landmarks: Landmarks | undefined;
  private swings = 0;

  constructor(
    private readonly run: Run,
    private readonly engine: Engine,
  ) {}

  /** A block is kept only if it gains, so this always starts from, and returns, the best. */
  *swing(_from: Solution, swing: Swing): Task<Solution> {
    const { span } = swing;
    const { run } = this;
    const { problem } = run;
    const members = membersByGroup(run.best.groups, problem.minSizes.length);
    const size = this.swings === 0 ? FIRST_BLOCK_SIZE : BLOCK_SIZE;
    const blocks = chooseBlocks(run, members, size, this.swings++ % 2 === 1);
    let left = problem.count;
    for (const groups of blocks) {
      if (run.budget.spent >= 1) break;
      const elements = Int32Array.from(groups.flatMap((group) => members[group]));
      const part = restrict(problem, Int32Array.from(groups), elements);
      if (elements.length > 0)
        yield* this.swingBlock(part, { ...swing, span: span.take(elements.length / left) });
      left -= elements.length;
    }
    return run.best;
  }

  private *swingBlock(part: Part, swing: Swing): Task {
    const { run } = this;
    const groups = part.elements.map((element) => part.groups.indexOf(run.best.groups[element]));
    const start = { ...score(part.problem, groups), groups };
    const inner = new Run(part.problem, run.options, run.random, run.budget, run.share, start);
    const oscillator = yield* Oscillator.create(inner, this.engine, this.landmarks);
    for (const work of oscillator.swing(start, { ...swing, span: swing.span.take(1) })) {
      run.k = inner.k;
      const { objective, broken } = inner.current ?? start;
      run.current = {
        objective: run.best.objective + objective - start.objective,
        broken: run.best.broken + broken - start.broken,
        groupOf: run.best.groups,
        isLegal: () => false,
      };
      yield work;
    }
    this.landmarks = oscillator.anneal.landmarks;

    const groupOf = run.best.groups.slice();
    pasteInto(groupOf, part, inner.best.groups);
    run.offer({
      objective: run.best.objective + inner.best.objective - start.objective,
      broken: run.best.broken + inner.best.broken - start.broken,
      groupOf,
      isLegal: () => true,
    });
  }
}
