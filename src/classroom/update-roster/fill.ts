import { UNASSIGNED } from '../../solver/problem.ts';
import { sumOf } from '../lists.ts';
import { cheapest, type Seats } from './seats.ts';

/** About how many teams are weighed in all. A small class has every team weighed for each move. */
const EFFORT = 40_000;

/** Up to `most` of the teams that pass a test. One that fails never passes again, and is dropped. */
function someOf(teams: Set<number>, passes: (team: number) => boolean, most: number): number[] {
  const found: number[] = [];
  for (const team of teams) {
    if (!passes(team)) teams.delete(team);
    else if (found.push(team) === most) break;
  }
  // These go to the back, so that every team has its turn.
  for (const team of found) if (teams.delete(team)) teams.add(team);
  return found;
}

function pushOutSurplus(seats: Seats, team: number): number[] {
  const pushed: number[] = [];
  while (seats.room(team) < 0) {
    const student = cheapest(seats.movable(team), (member) => [
      seats.breachesOfMove(member, UNASSIGNED),
      seats.loss(member, UNASSIGNED),
    ]);
    if (student === undefined) break;
    seats.move(student, UNASSIGNED);
    pushed.push(student);
  }
  return pushed;
}

function gapsIn(seats: Seats, teams: readonly number[]): number {
  return sumOf(teams, (team) => Math.max(0, seats.lack(team)));
}

function place(seats: Seats, teams: readonly number[], waiting: number[], most: number): void {
  const [short, roomy] = [new Set(teams), new Set(teams)];
  let gaps = gapsIn(seats, teams);
  waiting.forEach((student, at) => {
    // Once there are only enough students left for the gaps, each must fill one.
    const choices =
      waiting.length - at <= gaps
        ? someOf(short, (team) => seats.lack(team) > 0, most)
        : someOf(roomy, (team) => seats.room(team) > 0, most);
    const to = cheapest(choices, (team) => [
      seats.breachesOfMove(student, team),
      -seats.lack(team),
      seats.loss(student, team),
    ]);
    if (to === undefined) return;
    if (seats.lack(to) > 0) gaps--;
    seats.move(student, to);
  });
}

function borrow(seats: Seats, teams: readonly number[], most: number): void {
  const lenders = new Set(teams);
  const canLend = (team: number): boolean => seats.lack(team) < 0 && seats.movable(team).length > 0;
  for (const team of teams) {
    while (seats.lack(team) > 0) {
      const offered = someOf(lenders, canLend, most).flatMap((lender) => seats.movable(lender));
      const student = cheapest(offered, (member) => [
        seats.breachesOfMove(member, team),
        seats.lack(seats.groupOf[member]),
        seats.loss(member, team),
      ]);
      if (student === undefined) return;
      seats.move(student, team);
    }
  }
}

/**
 * Brings one section's teams within their sizes. Nobody who has a team is moved unless it is too
 * full, or another has a gap that those without a team cannot fill: no fewer moves would do.
 */
export function fillTeams(
  seats: Seats,
  teams: readonly number[],
  without: readonly number[],
): void {
  const waiting = [...without, ...teams.flatMap((team) => pushOutSurplus(seats, team))];
  const steps = Math.max(1, waiting.length, gapsIn(seats, teams));
  const share = teams.length / seats.groupCount;
  const most = Math.max(4, Math.floor((EFFORT * share) / steps));
  place(seats, teams, waiting, most);
  borrow(seats, teams, most);
}
