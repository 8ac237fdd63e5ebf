import type { Bundles } from './bundles.ts';
import type { Rifts } from './rifts.ts';
import type { Situation } from './situation.ts';

/** What a proof reasons from. It yields only what is certain: finding nothing promises nothing. */
export interface Premises extends Situation {
  readonly rifts: Rifts;
  readonly bundles: Bundles;
}
