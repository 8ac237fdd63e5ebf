import { createCache } from '../../classroom/cache.ts';
import type { Round } from '../../classroom/classroom.ts';
import { studentIndex } from '../../classroom/students.ts';
import type { Roster, StudentKey } from '../../roster/roster.ts';
import { seatingOf, type Members } from '../seating.ts';

/** Either student may be in the tray. `team` is a team's id. */
export type Change =
  | { readonly kind: 'move'; readonly student: StudentKey; readonly team: string }
  | { readonly kind: 'swap'; readonly student: StudentKey; readonly other: StudentKey };

/** What a change does to one team. `leaver` and `joiner` are -1 for nobody. */
export interface Shift {
  readonly position: number;
  readonly before: Members;
  readonly after: Members;
  readonly leaver: number;
  readonly joiner: number;
}

const positionCache = createCache<ReadonlyMap<string, number>>();

function positionOf({ teams }: Round, id: string): number | undefined {
  return positionCache(teams, [], () => new Map(teams.map((team, at) => [team.id, at]))).get(id);
}

/** The teams that a change alters: two, one where the tray is involved, or none. */
export function shiftsOf(roster: Roster, round: Round, change: Change): Shift[] {
  const { teams, teamOf } = seatingOf(roster, round);
  const index = studentIndex(roster);
  const student = index.get(change.student);
  const other = change.kind === 'swap' ? index.get(change.other) : -1;
  if (student === undefined || other === undefined) return [];
  const from = teamOf[student];
  const to = change.kind === 'swap' ? teamOf[other] : positionOf(round, change.team);
  if (to === undefined || to === from) return [];

  function shift(position: number, leaver: number, joiner: number): Shift[] {
    if (position < 0) return [];
    const before = teams[position];
    const after = before.filter((member) => member !== leaver);
    if (joiner >= 0) after.push(joiner);
    return [{ position, before, after, leaver, joiner }];
  }
  return [...shift(from, student, other), ...shift(to, other, student)];
}
