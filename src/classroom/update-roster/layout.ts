import type { SizeChoice, SizeRange } from '../classroom.ts';
import { sumOf } from '../lists.ts';
import { countForSize } from '../sizes/team-count.ts';

/** A team after its leavers have gone. */
export interface Standing {
  readonly position: number;
  readonly members: number;
  readonly size: SizeRange;
  /** How many it had, where the teacher had chosen to put it outside its size. */
  readonly tolerated: number | null;
  /** A team that a student is pinned to is never closed. */
  readonly pinned: boolean;
}

/** Which of one section's teams stay, how many are added, and the sizes that they may have. */
export interface Layout {
  readonly kept: readonly Standing[];
  readonly closed: readonly Standing[];
  /** One for each kept team, and then one for each new team. */
  readonly sizes: readonly SizeRange[];
}

export function allowed(size: SizeRange, team: Standing | undefined): SizeRange {
  const tolerated = team?.tolerated ?? null;
  if (tolerated === null) return size;
  return { min: Math.min(size.min, tolerated), max: Math.max(size.max, tolerated) };
}

/** Mid-term, a team may be one off the size asked for before the number of teams changes. */
function countRange(choice: SizeChoice, students: number, teams: number): SizeRange {
  const exactly = (count: number): SizeRange => ({ min: count, max: count });
  const within = (min: number, max: number, otherwise: number): SizeRange => {
    const counts = { min: Math.ceil(students / max), max: Math.floor(students / min) };
    return counts.min <= counts.max ? counts : exactly(otherwise);
  };
  if (choice.kind === 'size') {
    const { size } = choice;
    return within(Math.max(2, size - 1), size + 1, countForSize(students, size));
  }
  if (choice.kind === 'range' && choice.teams === null) {
    const { min, max } = choice.range;
    return within(min, max, countForSize(students, (min + max) / 2));
  }
  return exactly(Math.min(students, Math.max(1, teams)));
}

function sizesFor(choice: SizeChoice, kept: Standing[], count: number, total: number): SizeRange[] {
  const level = { min: Math.floor(total / count), max: Math.ceil(total / count) };
  const fresh = choice.kind === 'range' ? choice.range : level;
  let sizes = Array.from({ length: count }, (_, at) => kept.at(at)?.size ?? fresh);
  for (;;) {
    const bounds = sizes.map((size, at) => allowed(size, kept.at(at)));
    const tooFew = sumOf(bounds, ({ min }) => min) > total;
    const tooMany = sumOf(bounds, ({ max }) => max) < total;
    if (!tooFew && !tooMany) return sizes;
    if (choice.kind === 'size' || choice.kind === 'count') return sizes.map(() => level);
    sizes = sizes.map(({ min, max }) =>
      tooFew ? { min: Math.max(0, min - 1), max } : { min, max: max + 1 },
    );
  }
}

/** Whoever is pushed out of one team can fill a gap in another, as can those who have no team. */
function movesNeeded({ kept, closed, sizes }: Layout, waiting: number): number {
  let pushedOut = sumOf(closed, ({ members }) => members);
  let gaps = 0;
  sizes.forEach((size, at) => {
    const { min, max } = allowed(size, kept.at(at));
    const members = kept.at(at)?.members ?? 0;
    pushedOut += Math.max(0, members - max);
    gaps += Math.max(0, min - members);
  });
  return Math.max(pushedOut, gaps - waiting);
}

/** Keeps the number of teams where it can, and closes the smallest where that saves moves. */
export function chooseLayout(choice: SizeChoice, teams: Standing[], waiting: number): Layout {
  const total = waiting + sumOf(teams, ({ members }) => members);
  const ranked = teams.toSorted((a, b) => +b.pinned - +a.pinned || b.members - a.members);
  const layoutOf = (count: number): Layout => {
    const kept = ranked.slice(0, count);
    return { kept, closed: ranked.slice(count), sizes: sizesFor(choice, kept, count, total) };
  };
  const counts = countRange(choice, total, teams.length);
  const pinned = teams.filter((team) => team.pinned).length;
  const fits = sumOf(teams, (team) => allowed(team.size, team).min) <= total;
  const most = fits ? Math.max(counts.max, teams.length) : counts.max;
  const usual = teams.length === 0 && choice.kind === 'size' ? countForSize(total, choice.size) : 0;
  const fewest = Math.max(pinned, counts.min, usual);

  let best = layoutOf(Math.max(fewest, Math.min(most, teams.length)));
  let least = movesNeeded(best, waiting);
  for (let count = best.sizes.length - 1; count >= fewest && least > 0; count--) {
    const layout = layoutOf(count);
    const moves = movesNeeded(layout, waiting);
    if (moves > least) break;
    if (moves < least) [best, least] = [layout, moves];
  }
  return best;
}
