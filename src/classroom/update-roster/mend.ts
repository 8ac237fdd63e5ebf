import { UNASSIGNED } from '../../solver/problem.ts';
import { cheapest, type Seats } from './seats.ts';

/** About how many pairs of teams are searched in all. */
const EFFORT = 8000;

/** One student's move, or two students' swap. */
type Remedy = readonly { readonly student: number; readonly to: number }[];

function* remediesBetween(seats: Seats, team: number, other: number): Generator<Remedy> {
  const [ours, theirs] = [seats.movable(team), seats.movable(other)];
  const ways = [
    { students: ours, from: team, to: other },
    { students: theirs, from: other, to: team },
  ];
  for (const { students, from, to } of ways) {
    if (seats.lack(from) >= 0 || seats.room(to) <= 0) continue;
    for (const student of students) {
      if (seats.breachesOfMove(student, to) < 0) yield [{ student, to }];
    }
  }
  for (const one of ours) {
    for (const two of theirs) {
      if (seats.breachesOfSwap(one, two) >= 0) continue;
      yield [
        { student: one, to: other },
        { student: two, to: team },
      ];
    }
  }
}

/** A newcomer, or someone who has moved already, can go elsewhere without another move. */
function costOf(seats: Seats, homes: Int32Array, remedy: Remedy): number[] {
  let [moves, loss] = [0, 0];
  for (const { student, to } of remedy) {
    const home = homes[student];
    if (home !== UNASSIGNED) moves += Number(to !== home) - Number(seats.groupOf[student] !== home);
    loss += seats.loss(student, to);
  }
  return [moves, loss];
}

/** Mends the rules that these teams break, with the least disturbing move or swap each time. */
export function mendRules(
  seats: Seats,
  teams: readonly number[],
  faulty: ReadonlySet<number>,
  homes: Int32Array,
): void {
  const reach = Math.min(teams.length - 1, Math.ceil(EFFORT / Math.max(1, faulty.size)));
  teams.forEach((team, at) => {
    while (faulty.has(team) && seats.breachesOf[team] > 0) {
      const others = Array.from({ length: reach }, (_, n) => teams[(at + n + 1) % teams.length]);
      const remedies = others.flatMap((other) => [...remediesBetween(seats, team, other)]);
      const helpful = remedies.filter((remedy) => eases(seats, team, remedy));
      const remedy = cheapest(helpful, (each) => costOf(seats, homes, each));
      if (!remedy) return;
      apply(seats, remedy);
    }
  });
}

/** Makes the moves, and returns those that take them back. */
function apply(seats: Seats, remedy: Remedy): Remedy {
  const back = remedy.map(({ student }) => ({ student, to: seats.groupOf[student] }));
  for (const { student, to } of remedy) seats.move(student, to);
  return back;
}

/** A remedy that helps only the other team would mend what the teacher had chosen to leave. */
function eases(seats: Seats, team: number, remedy: Remedy): boolean {
  const before = seats.breachesOf[team];
  const back = apply(seats, remedy);
  const after = seats.breachesOf[team];
  apply(seats, back);
  return after < before;
}
