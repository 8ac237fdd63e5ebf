import { differenceFeatures } from './features.ts';
import type { GoalKind } from './goal-kind.ts';

export const mix: GoalKind = {
  label: 'Mix',
  hint: 'Teammates differ',
  shape: 'euclidean',
  strength: 1,
  features: differenceFeatures,
};
