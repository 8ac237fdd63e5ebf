import type { Subset } from '../subset.ts';

/** One group, seen through flat arrays: its members are `members[from]` to `members[to - 1]`. */
export interface GroupView {
  readonly members: Int32Array;
  readonly groupOf: Int32Array;
  from: number;
  to: number;
}

/** A rule that is judged one group at a time, so that a move reprices two groups only. */
export interface TermKind<T> {
  breaches(term: T, group: GroupView): number;
  /**
   * The term for the members of some whole groups. It may differ from the full term by a constant,
   * since moves among those groups cannot change what involves an outsider.
   */
  restrict(term: T, subset: Subset): T;
  /** The elements that this one may have to join. A search in blocks keeps them within reach. */
  wanted?(term: T, element: number): readonly number[];
}

/** One list of other elements per element. */
export type ElementLists = readonly (readonly number[])[];

/** How many of the group's members have a 1 in `marks`. */
export function countMarked(marks: Uint8Array, { members, from, to }: GroupView): number {
  let marked = 0;
  for (let slot = from; slot < to; slot++) marked += marks[members[slot]];
  return marked;
}

/** How many of the elements in `list` share a group with `element`. */
export function countBeside(element: number, list: readonly number[], groupOf: Int32Array): number {
  const group = groupOf[element];
  let beside = 0;
  for (let at = 0; at < list.length; at++) if (groupOf[list[at]] === group) beside++;
  return beside;
}
