import type { Grouping } from '../grouping.ts';
import type { Run, Task } from '../run.ts';
import { glide, type Span } from './span.ts';
import type { SwapSweep } from './swap-sweep.ts';

/** A broken rule's cost, in temperatures, when rules are pliable and when they are all but fixed. */
const SOFT_RULES = 3;
const FIRM_RULES = 12;

/** The accepted losses per visit, in temperatures, as the objective starts and ends freezing. */
const MELTING_HEAT = 0.4;
const FROZEN_HEAT = 0.009;

/** Temperatures that each full cooling measures for the next. */
export interface Landmarks {
  /** Where the objective starts to freeze. */
  melting: number;
  /** Halfway through the freezing: a solution loosens here, and is not forgotten. */
  softening: number;
}

/** Annealing by swaps, for any problem. A thermostat finds the temperatures that matter. */
export class SwapAnneal {
  private readonly strictPenalty: number;

  constructor(
    private readonly run: Run,
    private readonly grouping: Grouping,
    private readonly sweeps: SwapSweep,
    readonly landmarks: Landmarks = {
      melting: sweeps.typicalPrice / 20,
      softening: sweeps.typicalPrice / 40,
    },
  ) {
    // Even where the objective is flat, no temperature may melt a strict rule.
    this.strictPenalty = grouping.hasTerms ? grouping.penalty + 100 * sweeps.typicalPrice : 0;
    grouping.penalty = this.strictPenalty;
  }

  /** Lets sizes pass their limits by `slack`. `warmth` is 0 at softening and 1 at melting. */
  *stretch(slack: number, warmth: number, span: Span): Task {
    const temperature = this.temperatureAt(warmth);
    do yield this.sweeps.sweep(temperature, slack);
    while (span.done < 1);
  }

  /** Anneals the rules alone: their cost rises from pliable to firm while the objective is molten. */
  *meetRules(span: Span): Task {
    const { grouping, sweeps, run } = this;
    const hot = 2 * sweeps.typicalPrice;
    while (span.done < 1 && run.best.broken > 0) {
      grouping.penalty = hot * glide(SOFT_RULES, FIRM_RULES, span.done);
      yield sweeps.sweep(hot, 0);
      run.offer(grouping);
    }
    grouping.penalty = this.strictPenalty;
  }

  /**
   * Cools along the edge of the rules: their cost falls while they hold and rises while they do
   * not. A pair that must stay together can then move, one after the other.
   */
  *skirtRules(warmth: number, span: Span): Task {
    const { grouping, sweeps, run } = this;
    const cold = this.temperatureAt(warmth);
    const hot = glide(cold, Math.max(cold, sweeps.typicalPrice / 4), (1 + warmth) / 2);
    const leeway = Math.sqrt(grouping.groupCount) / 2;
    grouping.penalty = SOFT_RULES * hot;
    for (let steered = 0; steered < 1;) {
      const temperature = glide(hot, cold, steered);
      yield sweeps.sweep(temperature, 0);
      run.offer(grouping);
      const { done } = span;
      // The leeway is gone a fifth before the end, which leaves time to mend the last rules.
      const isOver = grouping.broken > run.best.broken + leeway * (1 - done / 0.8);
      const step = Math.min(0.5, 40 * (done - steered));
      const penalty = grouping.penalty * Math.exp(isOver ? step : -step);
      grouping.penalty = Math.min(this.strictPenalty, Math.max(SOFT_RULES * temperature, penalty));
      steered = done;
    }
    grouping.penalty = this.strictPenalty;
  }

  /**
   * Cools, with the size limits relaxed by `slackAt` each moment and repaired as that falls to 0.
   * The thermostat steers by the accepted losses, and so lingers at each scale where something
   * freezes, whatever the units and the weights.
   */
  *cool(warmth: number, span: Span, slackAt: (done: number) => number, repair: () => Task): Task {
    const { sweeps, grouping, run, landmarks } = this;
    const firstHeat = glide(MELTING_HEAT, FROZEN_HEAT, (1 - warmth) / 2);
    let temperature = this.temperatureAt(warmth);
    let last = { done: 0, heat: sweeps.heat, visits: sweeps.visits };
    while (last.done < 1) {
      const slack = slackAt(last.done);
      if (slack < run.k) yield* repair();
      run.k = slack;
      yield sweeps.sweep(temperature, slack);
      run.offer(grouping);
      const now = { done: span.done, heat: sweeps.heat, visits: sweeps.visits };
      if (now.done === last.done) continue;
      const heat = (now.heat - last.heat) / Math.max(1, now.visits - last.visits);
      const shortfall = Math.max(-4, 1 - heat / glide(firstHeat, FROZEN_HEAT, now.done));
      const gain = Math.min(0.15, 20 * (now.done - last.done));
      // The heat falls again where all is noise, so the thermostat needs a ceiling.
      temperature = Math.min(sweeps.typicalPrice, temperature * Math.exp(gain * shortfall));
      if (warmth === 1 && last.done < 0.1) landmarks.melting = temperature;
      if (warmth === 1 && last.done < 0.5) landmarks.softening = temperature;
      last = now;
    }
    run.k = 0;
    yield* repair();
  }

  private temperatureAt(warmth: number): number {
    return glide(this.landmarks.softening, this.landmarks.melting, warmth);
  }
}
