import { differenceFeatures } from './features.ts';
import type { GoalKind } from './goal-kind.ts';

export const match: GoalKind = {
  label: 'Match',
  hint: 'Teammates are alike',
  shape: 'squared',
  // Mixing is content with most teams and matching with few, so an equal pull would blur the match.
  strength: -2,
  features: differenceFeatures,
};
