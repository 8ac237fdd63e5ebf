import { percentAbove, type Curve } from './outcome.ts';

/** A run's curve, with the best objective that anything reached on its instance. */
export interface Trace {
  readonly curve: Curve;
  readonly best: number;
}

/** Seconds, and the percentage below the best. */
type Point = readonly [number, number];

export interface Tick {
  readonly at: number;
  readonly label: string;
}

/** A convergence plot within a frame whose top left corner is (0, 0). */
interface Plot {
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** An SVG path and its last point for each series, or null for one with nothing to show. */
  readonly lines: readonly ({
    readonly path: string;
    readonly x: number;
    readonly y: number;
  } | null)[];
}

const STEPS = 60;

/** The gap's axis covers at most this many powers of ten before it runs down to zero. */
const GAP_DECADES = 5;

/** The mean gap over time, from the moment when every run has a value. */
function meanGaps(traces: readonly Trace[]): Point[] {
  if (traces.length === 0 || traces.some(({ curve }) => curve.length === 0)) return [];
  const latest = (end: 0 | -1): number =>
    traces.reduce((most, { curve }) => Math.max(most, curve.at(end)?.[0] ?? 0), 1e-4);
  const [first, last] = [latest(0), latest(-1)];
  const times = Array.from(
    { length: STEPS },
    (_, step) => first * (last / first) ** (step / STEPS),
  );
  return [...times, last].map((time) => {
    const total = traces.reduce((sum, { curve, best }) => {
      const [, objective] = curve.findLast(([seconds]) => seconds <= time) ?? curve[0];
      return sum - percentAbove(objective, best);
    }, 0);
    return [time, total / traces.length];
  });
}

const decades = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, step) => from + step);

const labelOf = (value: number): string => String(Number(value.toPrecision(1)));

/** The powers of ten between two logarithms, and their doubles and halves on a short axis. */
function roundTimes(left: number, right: number): number[] {
  const multiples = right - left < 2 ? [1, 2, 5] : [1];
  return decades(Math.floor(left), Math.floor(right))
    .flatMap((decade) => multiples.map((multiple) => multiple * 10 ** decade))
    .filter((time) => Math.log10(time) >= left && Math.log10(time) <= right);
}

/** Both axes are logarithmic, but the gap's lowest step runs evenly down to zero. */
export function layOutPlot(
  series: readonly (readonly Trace[])[],
  width: number,
  height: number,
): Plot {
  const means = series.map(meanGaps);
  const times = means.flat().map(([time]) => Math.log10(time));
  const gaps = means.flat().flatMap(([, gap]) => (gap > 0 ? [Math.log10(gap)] : []));
  const left = times.length > 0 ? Math.min(...times) : -2;
  const right = Math.max(left + 0.5, ...times);
  const top = gaps.length > 0 ? Math.ceil(Math.max(...gaps)) : 0;
  const low = Math.max(top - GAP_DECADES + 1, Math.ceil(Math.min(top, ...gaps)) - 1);

  const x = (time: number): number => (width * (Math.log10(time) - left)) / (right - left);
  const y = (gap: number): number => {
    const steps = gap < 10 ** low ? gap / 10 ** low : 1 + Math.log10(gap) - low;
    return height * (1 - steps / (1 + top - low));
  };
  const lines = means.map((points) => {
    const end = points.at(-1);
    const path = points.map(([time, gap]) => `${x(time).toFixed(1)},${y(gap).toFixed(1)}`);
    return end ? { path: `M${path.join(' ')}`, x: x(end[0]), y: y(end[1]) } : null;
  });
  return {
    xTicks: roundTimes(left, right).map((time) => ({ at: x(time), label: labelOf(time) })),
    yTicks: [
      { at: height, label: '0' },
      ...decades(low, top).map((at) => ({ at: y(10 ** at), label: labelOf(10 ** at) })),
    ],
    lines,
  };
}

const DASHES = ['none', '7 4', '2 3', '10 3 2 3', '4 7', '14 4', '1 6', '6 2 2 2 2 2'];

/** Lines differ by more than colour. */
export const dashOf = (series: number): string => DASHES[series % DASHES.length];
