import { createCache } from '../../classroom/cache.ts';
import { SetupError } from '../../classroom/setup-error.ts';
import { planSizes, type SizePlan } from '../../classroom/sizes/plan.ts';
import { useClassroom, useRound } from '../../store/document.ts';

type Outcome = { plan: SizePlan; fault: null } | { plan: null; fault: string };

const cache = createCache<Outcome>();

/** The teams that forming would give, or why the sizes are impossible. */
export function usePlan(): Outcome {
  const classroom = useClassroom();
  const round = useRound();
  // A drag between open teams leaves the plan as it was.
  const locks = round.teams.flatMap((team, position) => (team.locked ? [team, position] : []));
  const inputs = [classroom.roster, round.within, round.absent, round.rules, ...locks];
  return cache(round.sizes, inputs, () => {
    try {
      return { plan: planSizes(classroom, round), fault: null };
    } catch (error) {
      if (error instanceof SetupError) return { plan: null, fault: error.message };
      throw error;
    }
  });
}

/** How many teams a student can be pinned to: those on the board, or those planned. */
export function useTeamCount(): number {
  const { plan } = usePlan();
  const { teams } = useRound();
  return Math.max(teams.length, plan ? plan.open.length + plan.locked.length : 0);
}
