import type { Sample } from '../solver/options.ts';

const MOST_SAMPLES = 300;

/** Keeps a search's samples for the chart, evenly thinned so that a long search costs no more. */
export class SampleTrail {
  private kept: Sample[] = [];
  private stride = 1;
  private seen = 0;

  /** Returns the whole trail, which ends with the newest sample. */
  add(samples: readonly Sample[]): readonly Sample[] {
    for (const sample of samples) {
      if (this.seen++ % this.stride === 0) this.kept.push(sample);
      if (this.kept.length < MOST_SAMPLES) continue;
      this.kept = this.kept.filter((_, at) => at % 2 === 0);
      this.stride *= 2;
    }
    const newest = samples.at(-1);
    return newest && newest !== this.kept.at(-1) ? [...this.kept, newest] : [...this.kept];
  }
}
