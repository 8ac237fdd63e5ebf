import type { Random } from '../random.ts';

/**
 * Exponential draws with mean 1, in random order. A move that loses less than the temperature
 * times a draw passes the Metropolis test, with no logarithm in the hot loop.
 */
export function exponentialDraws(length: number, random: Random): Float64Array {
  const draws = new Float64Array(length);
  for (let at = 0; at < length; at++) draws[at] = -Math.log((at + 0.5) / length);
  return random.shuffle(draws);
}
