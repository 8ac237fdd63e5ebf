import { plainLinkTable, type LinkTable } from '../link-table.ts';
import type { Problem } from '../problem.ts';
import { BLOCK, NOISE_LENGTH } from './drift-constants.ts';
import { plainDriftSweeps, type DriftSweeps, type DriftTables } from './drift-sweep.ts';
import { CURSOR_LENGTH, DRAWS } from './swap-constants.ts';
import { plainSwapScan, type SwapScan, type SwapTables } from './swap-scan.ts';

export interface DriftCore {
  readonly tables: DriftTables;
  readonly sweeps: DriftSweeps;
}

export interface SwapCore {
  readonly tables: SwapTables;
  readonly linkTable: LinkTable;
  readonly scan: SwapScan;
}

/**
 * Lays out the tables of a problem, with the inner loops that work on them. An engine serves one
 * problem at a time: the core before may no longer be used.
 */
export interface Engine {
  drift(problem: Problem): DriftCore;
  swaps(problem: Problem, matrix: Float64Array, partnerCount: number): SwapCore;
}

/** Hands out zeroed arrays. */
export interface Allocator {
  int16(length: number): Int16Array;
  int32(length: number): Int32Array;
  float64(length: number): Float64Array;
}

export function driftTables({ count, minSizes }: Problem, memory: Allocator): DriftTables {
  const groupCount = minSizes.length;
  const stride = Math.ceil(count / BLOCK) * BLOCK;
  return {
    stride,
    matrix: memory.int16(count * stride),
    links: memory.int16(groupCount * stride),
    tabu: memory.int16(stride),
    noise: memory.int16(NOISE_LENGTH + stride),
    rents: memory.int16(groupCount),
    groupOf: memory.int32(count),
    bestGroupOf: memory.int32(count),
    sizes: memory.int32(groupCount),
    minSizes: memory.int32(groupCount),
    maxSizes: memory.int32(groupCount),
    worth: memory.float64(2),
  };
}

export function swapTables(
  { count, minSizes }: Problem,
  matrix: Float64Array,
  partnerCount: number,
  memory: Allocator,
): SwapTables {
  const groupCount = minSizes.length;
  return {
    matrix,
    links: memory.float64(groupCount * count),
    weights: memory.float64(groupCount),
    groupOf: memory.int32(count),
    breachesOf: memory.int32(groupCount),
    partners: memory.int32(count * partnerCount),
    partnerValues: memory.float64(count * partnerCount),
    draws: memory.float64(DRAWS + partnerCount + count),
    order: memory.int32(count),
    cursor: memory.int32(CURSOR_LENGTH),
  };
}

const heap: Allocator = {
  int16: (length) => new Int16Array(length),
  int32: (length) => new Int32Array(length),
  float64: (length) => new Float64Array(length),
};

export const plainEngine: Engine = {
  drift(problem) {
    const tables = driftTables(problem, heap);
    return { tables, sweeps: plainDriftSweeps(tables) };
  },
  swaps(problem, matrix, partnerCount) {
    const tables = swapTables(problem, matrix, partnerCount, heap);
    const linkTable = plainLinkTable(matrix, problem, tables.links);
    return { tables, linkTable, scan: plainSwapScan(tables) };
  },
};
