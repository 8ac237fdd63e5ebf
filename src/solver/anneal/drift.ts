import { UNASSIGNED } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task, Workpiece } from '../run.ts';
import { SELF } from './drift-constants.ts';
import type { DriftCore } from './engine.ts';
import { exponentialDraws } from './noise.ts';
import { glide, type Span } from './span.ts';
import type { Texture } from './texture.ts';

/** An element's summed value with a group has this deviation once rounded: 1/32 of the range. */
const LINK_DEVIATION = 1000;

/** One outlying pair must not overflow a sum. */
const LARGEST_VALUE = 3000;

/** Temperatures. In units of that deviation they are the same for every size of problem. */
const MELTING = 0.27 * LINK_DEVIATION;
const SOFTENING = 0.21 * LINK_DEVIATION;
const FROZEN = 0.2 * LINK_DEVIATION;
const COLD = 0.09 * LINK_DEVIATION;

const SWEEPS_PER_BATCH = 5;

/** What each member too many adds to a group's toll per batch, in temperatures. */
const TOLL_RATE = 0.007;

/** Groups smaller than this get stiffer springs, or they settle far from any legal solution. */
const ROOMY_SIZE = 24;

/**
 * Annealing by insertions alone, with the size limits turned into springs. On patternless values
 * an insertion has half the barrier of a swap, and there are far fewer of them to price.
 */
export class Drift implements Workpiece {
  readonly broken = 0;
  readonly groupOf: Int32Array;

  private readonly count: number;
  private readonly scale: number;
  private readonly draws: Float64Array;
  /** A Lagrange multiplier per group, which holds its mean size on target under a weak spring. */
  private readonly tolls: Float64Array;
  private noiseTemperature = 0;

  constructor(
    private readonly core: DriftCore,
    matrix: Float64Array,
    private readonly texture: Texture,
    private readonly random: Random,
  ) {
    const { groupOf, sizes, noise, stay } = core.tables;
    this.groupOf = groupOf.fill(UNASSIGNED);
    this.count = groupOf.length;
    this.scale = LINK_DEVIATION / (texture.deviation * Math.sqrt(this.count / sizes.length));
    this.draws = exponentialDraws(noise.length, random);
    this.tolls = new Float64Array(sizes.length);
    stay.fill(32767);
    for (let element = 0; element < this.count; element++) this.roundRow(matrix, element);
  }

  /** Within rounding, for the live chart. */
  get objective(): number {
    const { links, sizes, stride } = this.core.tables;
    let centred = 0;
    for (let element = 0; element < this.count; element++) {
      centred += links[this.groupOf[element] * stride + element] + SELF;
    }
    const pairs = sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
    return centred / (2 * this.scale) + pairs * this.texture.mean;
  }

  /** Never: its score is rounded, so only a `Grouping` that takes it over may be offered. */
  isLegal(): boolean {
    return false;
  }

  /** Takes on the given group of each element. Returns the work done. */
  load(groups: Int32Array): number {
    const { members, slotOf, sizes, capacity } = this.core.tables;
    let rows = 0;
    sizes.fill(0);
    groups.forEach((group, element) => {
      slotOf[element] = group * capacity + sizes[group]++;
      members[slotOf[element]] = element;
      const from = this.groupOf[element];
      if (from === group) return;
      if (from !== UNASSIGNED) this.addRow(element, from, -1);
      this.addRow(element, group, 1);
      this.groupOf[element] = group;
      rows += 2;
    });
    return (rows * this.count) / 6;
  }

  /** Cools through the temperatures at which groups freeze, while sizes stray by about k. */
  *cool(targets: Int32Array, k: number, warmth: number, span: Span): Task {
    const hot = SOFTENING + warmth * (MELTING - SOFTENING);
    while (span.done < 1)
      yield this.batch(targets, glide(hot, FROZEN, span.done), this.springFor(k));
  }

  /** Stiffens the springs, and cools further, until the sizes are all but on target. */
  *tighten(targets: Int32Array, k: number, span: Span): Task {
    while (span.done < 1) {
      const { done } = span;
      yield this.batch(
        targets,
        glide(FROZEN, COLD, done),
        glide(this.springFor(k), 2 * FROZEN, done),
      );
    }
  }

  /** The stiffness at which a roomy group's size has a standard deviation of 1 + k / 3. */
  private springFor(k: number): number {
    const meanSize = this.count / this.tolls.length;
    const room = Math.min(1, Math.max(0.4, meanSize / ROOMY_SIZE));
    return FROZEN / (2 * (room * (1 + k / 3)) ** 2);
  }

  /** A few sweeps at one temperature. Returns the work done. */
  private batch(targets: Int32Array, temperature: number, stiffness: number): number {
    const { sizes, offsets, stride } = this.core.tables;
    const wall = Math.max(1, Math.round(stiffness));
    if (Math.abs(temperature / this.noiseTemperature - 1) > 0.03) this.scaleNoise(temperature);
    for (let group = 0; group < sizes.length; group++) {
      this.tolls[group] += TOLL_RATE * temperature * (sizes[group] - targets[group]);
      offsets[group] = this.tolls[group] - 2 * wall * targets[group];
    }
    const moves = this.core.sweeps(SWEEPS_PER_BATCH, wall, this.random.bits());
    return (SWEEPS_PER_BATCH * sizes.length * stride) / 64 + moves * (12 + stride / 32);
  }

  private scaleNoise(temperature: number): void {
    const { noise } = this.core.tables;
    const { draws } = this;
    for (let at = 0; at < noise.length; at++) noise[at] = draws[at] * temperature;
    this.noiseTemperature = temperature;
  }

  private roundRow(values: Float64Array, element: number): void {
    const { matrix, stride } = this.core.tables;
    const { count, scale } = this;
    const { mean } = this.texture;
    for (let other = 0; other < count; other++) {
      const value = Math.floor((values[element * count + other] - mean) * scale + 0.5);
      matrix[element * stride + other] = Math.min(LARGEST_VALUE, Math.max(-LARGEST_VALUE, value));
    }
    matrix[element * stride + element] = -SELF;
  }

  private addRow(element: number, group: number, sign: number): void {
    const { matrix, links, stride } = this.core.tables;
    for (let other = 0; other < stride; other++) {
      links[group * stride + other] += sign * matrix[element * stride + other];
    }
  }
}
