import { createCache } from '../classroom/cache.ts';
import type { Classroom, Round } from '../classroom/classroom.ts';
import { resolveRules } from '../classroom/rules/index.ts';
import { planOrNull } from '../classroom/sizes/plan.ts';
import { bundlesIn } from './foresight/bundles.ts';
import type { Premises } from './foresight/premises.ts';
import * as apart from './foresight/proofs/apart.ts';
import { everyWayFails } from './foresight/proofs/every-way.ts';
import { noTimeToMeet } from './foresight/proofs/meeting.ts';
import * as pins from './foresight/proofs/pins.ts';
import { settledTeams } from './foresight/proofs/settled.ts';
import * as together from './foresight/proofs/together.ts';
import * as values from './foresight/proofs/values.ts';
import { riftsIn } from './foresight/rifts.ts';
import { situationOf, type Unavoidable } from './foresight/situation.ts';

export type { Unavoidable };

type Proof = (premises: Premises) => Iterable<Unavoidable>;

/** The plainest reasons come first. */
const PROOFS: readonly Proof[] = [
  values.nobodyToPairWith,
  values.tooFewToCover,
  values.tooFewToCoverInPairs,
  together.togetherAndApart,
  together.togetherAcrossSections,
  together.bundlesTooLarge,
  together.bundlesTooMany,
  pins.pinsOutOfReach,
  pins.rivalPins,
  pins.pinsThatStarve,
  values.pinnedAlone,
  values.fullBundles,
  apart.riftsTooLarge,
  apart.tooFewEarlierTeams,
  apart.keptFromTooMany,
  apart.knots,
  noTimeToMeet,
  together.requestsOutOfReach,
  settledTeams,
];

const MOST_PER_PROOF = 25;

function run(proof: Proof, premises: Premises): Unavoidable[] {
  const found = new Map<string, Unavoidable>();
  for (const { message, ruleIds } of proof(premises)) {
    found.set(message, { message, ruleIds: [...new Set(ruleIds)] });
    if (found.size === MOST_PER_PROOF) break;
  }
  return [...found.values()];
}

function prove(classroom: Classroom, round: Round): Unavoidable[] {
  const plan = planOrNull(classroom, round);
  if (!plan) return [];
  const situation = situationOf(classroom, round, plan);
  const rifts = riftsIn(situation);
  const premises = { ...situation, rifts, bundles: bundlesIn(situation, rifts) };
  const found = PROOFS.flatMap((proof) => run(proof, premises));
  return found.length > 0 ? found : run(everyWayFails, premises);
}

const cache = createCache<readonly Unavoidable[]>();

/** What this class makes unavoidable, each proven. Empty when the sizes are impossible. */
export function foresee(classroom: Classroom, round: Round): readonly Unavoidable[] {
  if (round.rules.length === 0 && round.within === null) return [];
  // Of the teams, only names and locked members matter, so a drop costs nothing here.
  const teams = round.teams.map((team) => (team.locked ? team : team.name));
  const inputs = [
    resolveRules(classroom, round),
    round.sizes,
    round.within,
    round.absent,
    ...teams,
  ];
  return cache(round.rules, inputs, () => prove(classroom, round));
}
