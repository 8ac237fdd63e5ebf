import { pairValue } from '../../solver/pair-values.ts';
import { Partition } from '../../solver/partition.ts';
import { isPinned, UNASSIGNED } from '../../solver/problem.ts';
import { sumOf } from '../lists.ts';

/** A team's fit with a student is judged from this many members, however large it is. */
const MEMBERS_SAMPLED = 24;

/** The lowest cost wins. Costs are compared entry by entry. */
export function cheapest<T>(options: Iterable<T>, costOf: (option: T) => number[]): T | undefined {
  let best: { option: T; cost: number[] } | undefined;
  for (const option of options) {
    const cost = costOf(option);
    const rival = best?.cost ?? [];
    const at = cost.findIndex((entry, index) => entry !== rival[index]);
    if (!best || (at >= 0 && cost[at] < rival[at])) best = { option, cost };
  }
  return best?.option;
}

/** The teams under repair. Element i is student i of the roster, and group g is team g. */
export class Seats extends Partition {
  /** How many more the team needs, or less than 0 when it can spare some. */
  lack(team: number): number {
    return this.problem.minSizes[team] - this.sizes[team];
  }

  /** How many more the team can take, or less than 0 when it has too many. */
  room(team: number): number {
    return this.problem.maxSizes[team] - this.sizes[team];
  }

  membersOf(team: number, most = Infinity): number[] {
    const from = team * this.capacity;
    return Array.from(this.members.subarray(from, from + Math.min(most, this.sizes[team])));
  }

  /** Some members who may be moved. */
  movable(team: number): number[] {
    const free = this.membersOf(team).filter((student) => !isPinned(this.problem, student));
    return free.slice(0, MEMBERS_SAMPLED);
  }

  /** What the goals lose when a student moves. Either end may be `UNASSIGNED`. */
  loss(student: number, to: number): number {
    return this.fit(student, this.groupOf[student]) - this.fit(student, to);
  }

  private fit(student: number, team: number): number {
    if (team === UNASSIGNED) return 0;
    const { pairs, count } = this.problem;
    const mates = this.membersOf(team, MEMBERS_SAMPLED).filter((mate) => mate !== student);
    const sum = sumOf(mates, (mate) => pairValue(pairs, count, student, mate));
    return sum / Math.max(1, mates.length);
  }
}
