import { measureTexture, type Texture } from '../anneal/texture.ts';
import { buildMatrix } from '../matrix.ts';
import { isPlainSum } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import { DriftOscillator } from './drift-oscillator.ts';
import type { Oscillator, Workshop } from './oscillator.ts';
import { kMaxOf } from './settings.ts';
import { SizeChooser } from './sizes.ts';
import { SwapOscillator } from './swap-oscillator.ts';

/** Below this count or this mean size, swaps do better than insertions. */
const SMALLEST_DRIFTING = { count: 40, group: 3 };

function suitsDrift({ problem, options }: Run, texture: Texture): boolean {
  const { count, minSizes, terms, pins } = problem;
  const isFree = !terms?.length && !pins && kMaxOf(options) > 0;
  const isRoomy =
    count >= Math.max(SMALLEST_DRIFTING.count, SMALLEST_DRIFTING.group * minSizes.length);
  return texture.isPatternless && isPlainSum(problem) && isFree && isRoomy;
}

/** The oscillator that suits a problem whose table of pairs fits in memory. */
export function* tableOscillator(run: Run, workshop: Workshop): Task<Oscillator> {
  const matrix = yield* buildMatrix(run.problem);
  const texture = measureTexture(matrix, run.problem.count);
  const sizes = new SizeChooser(run, texture);
  return suitsDrift(run, texture)
    ? new DriftOscillator(run, workshop, sizes, matrix, texture)
    : yield* SwapOscillator.create(run, workshop, sizes, matrix);
}
