import { plainLinkTable, type LinkTable } from '../link-table.ts';
import type { Problem } from '../problem.ts';
import { BLOCK, NOISE_LENGTH } from './drift-constants.ts';
import { plainDriftSweeps, type DriftSweeps, type DriftTables } from './drift-sweep.ts';

export interface DriftCore {
  readonly tables: DriftTables;
  readonly sweeps: DriftSweeps;
}

/** The tables of one problem, with the inner loops that work on them. */
export interface Workspace {
  readonly linkTable: LinkTable;
  readonly drift: DriftCore | null;
}

/**
 * Lays out a workspace, with drift tables if given their capacity. An engine serves one problem
 * at a time: the workspace before may no longer be used.
 */
export type Engine = (
  problem: Problem,
  matrix: Float64Array,
  driftCapacity: number | null,
) => Workspace;

/** Hands out zeroed arrays. */
export interface Allocator {
  int16(length: number): Int16Array;
  int32(length: number): Int32Array;
}

export function driftTables(problem: Problem, capacity: number, memory: Allocator): DriftTables {
  const { count } = problem;
  const groupCount = problem.minSizes.length;
  const stride = Math.ceil(count / BLOCK) * BLOCK;
  return {
    stride,
    capacity,
    matrix: memory.int16(count * stride),
    links: memory.int16(groupCount * stride),
    stay: memory.int16(stride),
    noise: memory.int16(NOISE_LENGTH + stride),
    groupOf: memory.int32(count),
    slotOf: memory.int32(count),
    members: memory.int32(groupCount * capacity),
    sizes: memory.int32(groupCount),
    offsets: memory.int32(groupCount),
  };
}

export const plainEngine: Engine = (problem, matrix, driftCapacity) => {
  const linkTable = plainLinkTable(matrix, problem);
  if (driftCapacity === null) return { linkTable, drift: null };
  const tables = driftTables(problem, driftCapacity, {
    int16: (length) => new Int16Array(length),
    int32: (length) => new Int32Array(length),
  });
  return { linkTable, drift: { tables, sweeps: plainDriftSweeps(tables) } };
};
