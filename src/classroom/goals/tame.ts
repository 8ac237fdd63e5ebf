/** The core of a column is what remains without this share at each end. */
const TAIL = 0.1;

function smallestStep(sorted: Float64Array): number {
  let step = Infinity;
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] > sorted[at - 1]) step = Math.min(step, sorted[at] - sorted[at - 1]);
  }
  return step;
}

/**
 * Brings wild values, such as 850 typed for 85, to just beyond the others, so that they stay the
 * most extreme without flattening the rest. Ordinary values, and NaN, stay as they are.
 */
export function tame(values: Float64Array): Float64Array {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length < 4) return values;
  const tail = Math.max(1, Math.floor(sorted.length * TAIL));
  const [low, high] = [sorted[tail], sorted[sorted.length - 1 - tail]];
  // On a short scale, such as 1 to 5, no answer is wild however rare it is.
  const span = Math.max(high - low, 3 * smallestStep(sorted));
  // A small class says little about what is usual, so it is given more room.
  const reach = span * (2 + 10 / sorted.length);
  const least = sorted.find((value) => value >= low - reach) ?? low;
  const most = sorted.findLast((value) => value <= high + reach) ?? high;
  return values.map((value) => {
    if (value < least) return least - span / 4;
    return value > most ? most + span / 4 : value;
  });
}
