import { deal } from './deal.ts';
import { chooseMethod, METHODS } from './methods.ts';
import type { SearchOptions } from './options.ts';
import { isFlat } from './pair-values.ts';
import type { Problem } from './problem.ts';
import { Random } from './random.ts';
import { restrict, splitByZone, type Part } from './restrict.ts';
import { membersByGroup } from './score.ts';
import { checkSizes } from './validate.ts';

/** A part that is searched by itself, from a random deal. */
export interface Piece extends Part {
  readonly start: Int32Array;
  /** False for a cut of a zone, whose optimum is not the zone's. */
  readonly isZone: boolean;
}

/** A smaller cut would leave its elements too little choice of partners. */
const SMALLEST_CUT = 2000;

/** No move crosses a zone, so each is solved alone and no method has to know of them. */
export function dealZones(problem: Problem, random: Random): Piece[] {
  return splitByZone(problem).map((part) => {
    checkSizes(part.problem);
    return { ...part, start: deal(part.problem, random), isZone: true };
  });
}

/** Cuts a zone's groups, with the elements that were dealt to them, into pieces. */
function cut(zone: Piece, pieces: number): Piece[] {
  // A rule may need any element of the zone.
  if (pieces < 2 || zone.problem.terms?.length) return [zone];
  const members = membersByGroup(zone.start, zone.groups.length);
  return Array.from({ length: pieces }, (_, piece) => {
    const groups = Int32Array.from(members.keys()).filter((group) => group % pieces === piece);
    const elements = Int32Array.from(Array.from(groups).flatMap((group) => members[group]));
    return {
      problem: restrict(zone.problem, groups, elements).problem,
      groups: groups.map((group) => zone.groups[group]),
      elements: elements.map((element) => zone.elements[element]),
      start: elements.map((element) => Math.floor(zone.start[element] / pieces)),
      isZone: false,
    };
  });
}

/**
 * Each worker's pieces of a large class, or null where workers do better to race on the whole.
 * Every worker works out the same shares, so none has to be told.
 */
export function shareOut(
  problem: Problem,
  options: SearchOptions,
  workers: number,
): Piece[][] | null {
  const { count, pairs } = problem;
  const isLargeClass = pairs.kind === 'distances' && !isFlat(pairs) && count >= 2 * SMALLEST_CUT;
  if (workers < 2 || chooseMethod(options) !== METHODS.auto || !isLargeClass) return null;
  const pieces = dealZones(problem, new Random(options.seed ?? 1)).flatMap((zone) => {
    const size = zone.elements.length;
    const most = Math.floor(Math.min(size / SMALLEST_CUT, zone.groups.length / 2));
    return cut(zone, Math.min(most, Math.round((workers * size) / count)));
  });
  if (pieces.length < 2) return null;

  const shares = Array.from({ length: workers }, () => ({ pieces: [] as Piece[], load: 0 }));
  for (const piece of pieces.sort((a, b) => b.elements.length - a.elements.length)) {
    const lightest = shares.reduce((least, share) => (share.load < least.load ? share : least));
    lightest.pieces.push(piece);
    lightest.load += piece.elements.length;
  }
  return shares.map((share) => share.pieces);
}
