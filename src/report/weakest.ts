import type { Classroom, Round } from '../classroom/classroom.ts';
import { sumOf } from '../classroom/lists.ts';
import { unmetRules } from '../classroom/unmet.ts';
import { counted } from '../classroom/wording.ts';
import { tally } from '../roster/tally.ts';
import { gaugesOf, LAG_TOLERANCE } from './gauges.ts';
import { seatingOf } from './seating.ts';

const MOST_REASONS = 3;
/** In standard deviations of chance. A team less far behind the others is no cause for concern. */
const NOTABLE = 1;

interface WeakestTeam {
  readonly position: number;
  /** Sentences, the gravest first. */
  readonly reasons: readonly string[];
  /** False when it is only a little behind the other teams, and breaks no rule. */
  readonly notable: boolean;
}

/** The team with the most unmet rules, and then the furthest from the goals. Null if none stands out. */
export function weakestTeam(classroom: Classroom, round: Round): WeakestTeam | null {
  const { roster } = classroom;
  const { teams, pools, poolOf } = seatingOf(roster, round);
  const filled = [...teams.keys()].filter((team) => teams[team].length > 0);
  if (filled.length < 2) return null;

  const columns = gaugesOf(roster, round).map((gauge) => {
    const lags = filled.map((team) => gauge.measure.lag(teams[team], pools[poolOf[team]]));
    const usual = sumOf(lags, Number) / lags.length;
    return { gauge, behind: lags.map((lag) => (lag - usual) / gauge.chance()) };
  });
  const unmet = unmetRules(classroom, round);
  const breaches = tally(unmet.flatMap(({ teamIds }) => teamIds));
  const standings = filled.map((position, at) => ({
    position,
    at,
    faults: (breaches.get(round.teams[position].id) ?? 0) + Number(teams[position].length === 1),
    behind: sumOf(columns, ({ gauge, behind }) => gauge.goal.weight * behind[at]),
  }));
  const [{ position, at, faults }] = standings.sort(
    (a, b) => b.faults - a.faults || b.behind - a.behind,
  );

  const members = teams[position];
  const own = unmet.filter(({ teamIds }) => teamIds.includes(round.teams[position].id));
  const broken = new Set(own.map(({ rule }) => rule.id)).size;
  const lagging = columns
    .filter(({ behind }) => members.length > 1 && behind[at] > LAG_TOLERANCE)
    .sort((a, b) => b.gauge.goal.weight * b.behind[at] - a.gauge.goal.weight * a.behind[at]);
  const reasons = [
    ...(members.length === 1 ? ['It has only one student.'] : []),
    ...(broken > 0 ? [`It breaks ${counted(broken, 'rule')}.`] : []),
    ...lagging.map(({ gauge: { name, measure } }) => {
      return `${name}: ${measure.weakness(members, pools[poolOf[position]])}.`;
    }),
  ].slice(0, MOST_REASONS);
  const notable = faults > 0 || lagging.some(({ behind }) => behind[at] >= NOTABLE);
  if (reasons.length === 0) return null;
  if (!notable) reasons.push('It is only a little behind the other teams.');
  return { position, reasons, notable };
}
