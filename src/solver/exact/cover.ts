import { bitCount, lowestBit } from '../bits.ts';
import type { Task } from '../run.ts';
import type { Candidates } from './candidates.ts';

/** Keeps the memory of visited states to about 100 MB. */
const MOST_STATES = 2_000_000;

/** The candidates that share a first element, by rising loss. */
interface Branches {
  readonly candidates: Int32Array;
  readonly masks: Int32Array;
  readonly losses: Float64Array;
}

/** The first branch from `from` on that is clear of `taken`, or the first too costly to try. */
function nextBranch(
  { masks, losses }: Branches,
  from: number,
  taken: number,
  most: number,
): number {
  let at = from;
  while (at < masks.length && (masks[at] & taken) !== 0 && losses[at] < most) at++;
  return at;
}

/**
 * Depth-first search for candidates that cover every element once and lose less than `allowance`.
 * It always places the first uncovered element, and groups of one kind are never told apart, so
 * each partition is met once.
 */
export class CoverSearch {
  private readonly branches: Branches[] = [];
  private readonly chosen: number[] = [];
  /** By kind: the groups still to fill, the loss of leaving one to its pins, and a place value. */
  private readonly unfilled: number[];
  private readonly emptyLosses: number[];
  private readonly placeValues: number[] = [];
  /** The least loss at which each state, of covered elements and filled groups, was searched. */
  private readonly visited: Map<number, number> | null;

  /** `found` is handed each cover, and returns the allowance from then on. */
  constructor(
    private readonly candidates: Candidates,
    private readonly losses: Float64Array,
    private allowance: number,
    private readonly found: (chosen: readonly number[]) => number,
  ) {
    this.unfilled = candidates.kinds.map(({ groups }) => groups.length);
    this.emptyLosses = candidates.kinds.map(() => Infinity);
    let states = 2 ** candidates.free.length;
    for (const { groups, most } of candidates.kinds) {
      this.placeValues.push(states);
      if (most > 0) states *= groups.length + 1;
    }
    this.visited = states <= Number.MAX_SAFE_INTEGER ? new Map() : null;
  }

  *search(): Task {
    const { free, kinds } = this.candidates;
    yield* this.sortBranches();
    const least = kinds.reduce((sum, kind) => sum + kind.least * kind.groups.length, 0);
    const most = kinds.reduce((sum, kind) => sum + kind.most * kind.groups.length, 0);
    // Bits beyond the last element count as covered.
    const taken = ~(2 ** free.length - 1);
    yield* this.descend(taken, 0, 0, free.length - least, most - free.length);
  }

  private *sortBranches(): Task {
    const { free, masks, kindOf } = this.candidates;
    const { losses } = this;
    const lists = free.map((): number[] => []);
    for (let at = 0; at < masks.length; at++) {
      if (masks[at] === 0) this.emptyLosses[kindOf[at]] = losses[at];
      else if (losses[at] < this.allowance) lists[lowestBit(masks[at])].push(at);
      if (at % 4096 === 4095) yield 1024;
    }
    for (const list of lists) {
      const candidates = Int32Array.from(list.sort((a, b) => losses[a] - losses[b]));
      this.branches.push({
        candidates,
        masks: candidates.map((candidate) => masks[candidate]),
        losses: Float64Array.from(list, (candidate) => losses[candidate]),
      });
      yield 20 * list.length;
    }
  }

  /** `spare` is the elements left over the unfilled groups' minimums; `room`, their seats to spare. */
  private *descend(taken: number, state: number, loss: number, spare: number, room: number): Task {
    if (taken === -1) {
      this.finish(loss);
      return;
    }
    const { kinds, kindOf } = this.candidates;
    const branches = this.branches[lowestBit(~taken)];
    let at = 0;
    let work = 0;
    for (; ; at++) {
      at = nextBranch(branches, at, taken, this.allowance - loss);
      const total = loss + branches.losses[at];
      if (at === branches.masks.length || total >= this.allowance) break;
      work += 10;
      const mask = branches.masks[at];
      const kind = kindOf[branches.candidates[at]];
      const size = bitCount(mask);
      const spareLeft = spare - (size - kinds[kind].least);
      const roomLeft = room - (kinds[kind].most - size);
      if (this.unfilled[kind] === 0 || spareLeft < 0 || roomLeft < 0) continue;
      const next = state + (mask >>> 0) + this.placeValues[kind];
      if (!this.isFresh(next, total)) continue;
      this.unfilled[kind]--;
      this.chosen.push(branches.candidates[at]);
      yield* this.descend(taken | mask, next, total, spareLeft, roomLeft);
      this.chosen.pop();
      this.unfilled[kind]++;
    }
    yield 20 + work + (at >> 2);
  }

  private isFresh(state: number, loss: number): boolean {
    const { visited } = this;
    if (!visited) return true;
    const before = visited.get(state);
    if (before !== undefined && before <= loss) return false;
    if (before !== undefined || visited.size < MOST_STATES) visited.set(state, loss);
    return true;
  }

  private finish(loss: number): void {
    const total = this.unfilled.reduce(
      (sum, groups, kind) => (groups > 0 ? sum + groups * this.emptyLosses[kind] : sum),
      loss,
    );
    if (total < this.allowance) this.allowance = Math.min(total, this.found(this.chosen));
  }
}
