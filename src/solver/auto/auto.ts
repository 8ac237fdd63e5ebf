import { plainEngine, type Engine } from '../anneal/engine.ts';
import { vectorEngine } from '../anneal/vector-engine.ts';
import { isBetter, largestSize, type Problem } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import { BLOCK_SIZE, BlockOscillator } from './blocks.ts';
import { descendWideGroups, openQuickly } from './direct-swaps.ts';
import { isPlainlyOptimal, proofDueAt, tryProof } from './proof.ts';
import { swings } from './schedule.ts';
import { isWithout, kMaxOf } from './settings.ts';
import { tableOscillator } from './table-oscillator.ts';

/** The pairs that the tables of all zones may hold between them: 10 MB. */
const MOST_PAIRS = 1100 ** 2;

/** Two groups of this size make the largest block. */
const WIDEST_GROUP = 800;

/** Each zone has a kernel of its own, and a browser allows only so many. */
const MOST_KERNELS = 64;

function tableFits({ problem: { pairs, count }, share }: Run): boolean {
  return pairs.kind === 'matrix' || count <= BLOCK_SIZE || count ** 2 <= MOST_PAIRS * share;
}

/** A table of this many distances keeps a teacher waiting. */
function needsOpening({ pairs, count }: Problem): boolean {
  return pairs.kind === 'distances' && count > BLOCK_SIZE;
}

function chooseEngine({ share, options }: Run): Engine {
  const wantsVectors = share * MOST_KERNELS >= 1 && !isWithout(options, 'simd');
  return (wantsVectors ? vectorEngine() : null) ?? plainEngine;
}

/**
 * Strategic oscillation (Gallego, Laguna, Martí and Duarte, figure 5) around faster improvers: k
 * returns to 1 after a swing that found a better solution, and grows after those that did not.
 */
export function* auto(run: Run): Task {
  run.endsItself = true;
  run.optimal = isPlainlyOptimal(run);
  if (run.optimal) return;
  const fits = tableFits(run);
  if (!fits && largestSize(run.problem) > WIDEST_GROUP) {
    return yield* descendWideGroups(run);
  }

  if (needsOpening(run.problem)) yield* openQuickly(run);

  // However short the limit, the first swing is finished: it takes milliseconds, and does the most.
  run.isLanding = true;
  const workshop = { engine: chooseEngine(run) };
  const oscillator = fits
    ? yield* tableOscillator(run, workshop)
    : new BlockOscillator(run, workshop);
  const kMax = kMaxOf(run.options);
  const { longest, brief, tries } = oscillator.pace;
  let home = run.best;
  let failures = 0;
  let proofDue = proofDueAt(run);
  for (const { span, isLongest } of swings(run, longest)) {
    const k = 1 + Math.floor(failures / tries);
    // The longest swing yet would waste its time on a solution that shorter ones have made.
    if (isLongest || k > kMax) {
      home = yield* oscillator.swing(home, { k: kMax, warmth: 1, span });
      failures = 0;
    } else {
      const warmth = failures / (tries * kMax);
      const reached = yield* oscillator.swing(home, { k, warmth, span: span.take(brief) });
      [home, failures] = isBetter(reached, home) ? [reached, 0] : [home, failures + 1];
    }
    // A swing that finds nothing to do must still let the driver see the clock.
    yield run.problem.count;
    run.optimal = isPlainlyOptimal(run);
    if (!run.optimal && run.work >= proofDue) {
      proofDue = Infinity;
      yield* tryProof(run);
    }
    if (run.optimal) return;
  }
}
