import type { LinkTable } from '../link-table.ts';
import type { Problem } from '../problem.ts';
import {
  driftTables,
  swapTables,
  type Allocator,
  type DriftCore,
  type Engine,
  type SwapCore,
} from './engine.ts';
import { KERNEL_BASE64 } from './kernel-bytes.ts';

/** What assembly/kernel.ts exports. Arrays are passed as byte addresses. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly addRow: (links: number, row: number, sign: number, count: number) => void;
  readonly tradeRows: (a: number, i: number, b: number, j: number, count: number) => void;
  readonly prepareDrift: (...addressesAndSizes: number[]) => void;
  readonly driftSweeps: DriftCore['sweeps'];
  readonly prepareSwaps: (...addressesAndSizes: number[]) => void;
  readonly scanSwaps: SwapCore['scan'];
}

const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;

/** Cuts arrays from a buffer, one after another. With no buffer it only counts the bytes. */
class Arena implements Allocator {
  used = 0;

  constructor(private readonly buffer?: ArrayBuffer) {}

  int16 = (length: number): Int16Array => this.take(Int16Array, length);
  int32 = (length: number): Int32Array => this.take(Int32Array, length);
  float64 = (length: number): Float64Array => this.take(Float64Array, length);

  private take<T>(
    Kind: { new (buffer: ArrayBuffer, at: number, length: number): T; BYTES_PER_ELEMENT: number },
    length: number,
  ): T {
    const at = this.used;
    this.used += Math.ceil((length * Kind.BYTES_PER_ELEMENT) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return this.buffer ? new Kind(this.buffer, at, length) : new Kind(new ArrayBuffer(0), 0, 0);
  }
}

class VectorLinkTable implements LinkTable {
  private readonly matrixAt: number;
  private readonly linksAt: number;

  constructor(
    private readonly kernel: Kernel,
    readonly matrix: Float64Array,
    readonly links: Float64Array,
    private readonly count: number,
  ) {
    this.matrixAt = matrix.byteOffset;
    this.linksAt = links.byteOffset;
  }

  add(group: number, element: number, sign: number): void {
    const { count, linksAt, matrixAt } = this;
    this.kernel.addRow(linksAt + group * count * 8, matrixAt + element * count * 8, sign, count);
  }

  trade(a: number, i: number, b: number, j: number): void {
    const { count, linksAt, matrixAt } = this;
    const row = count * 8;
    const { tradeRows } = this.kernel;
    tradeRows(linksAt + a * row, matrixAt + i * row, linksAt + b * row, matrixAt + j * row, count);
  }
}

/** Growing the memory detaches its arrays, so it is measured and grown before any is cut. */
function layOut<T>({ memory }: Kernel, cut: (arena: Arena) => T): T {
  const trial = new Arena();
  cut(trial);
  new Uint8Array(memory.buffer).fill(0, 0, trial.used);
  memory.grow(Math.max(0, Math.ceil((trial.used - memory.buffer.byteLength) / PAGE_BYTES)));
  return cut(new Arena(memory.buffer));
}

const addressesOf = (...arrays: ArrayBufferView[]): number[] =>
  arrays.map((array) => array.byteOffset);

function driftCore(kernel: Kernel, problem: Problem): DriftCore {
  const tables = layOut(kernel, (arena) => driftTables(problem, arena));
  const { matrix, links, tabu, noise, rents, groupOf, bestGroupOf, sizes } = tables;
  kernel.prepareDrift(
    ...addressesOf(matrix, links, tabu, noise, rents, groupOf, bestGroupOf, sizes),
    ...addressesOf(tables.minSizes, tables.maxSizes, tables.worth),
    tables.stride,
    problem.count,
    sizes.length,
  );
  return { tables, sweeps: kernel.driftSweeps };
}

function swapCore(kernel: Kernel, problem: Problem, values: Float64Array, width: number): SwapCore {
  const tables = layOut(kernel, (arena) =>
    swapTables(problem, arena.float64(values.length), width, arena),
  );
  const { matrix, links, weights, groupOf, breachesOf, partners, partnerValues } = tables;
  matrix.set(values);
  kernel.prepareSwaps(
    ...addressesOf(matrix, links, weights, groupOf, breachesOf, partners, partnerValues),
    ...addressesOf(tables.draws, tables.order, tables.cursor),
    problem.count,
  );
  const linkTable = new VectorLinkTable(kernel, matrix, links, problem.count);
  return { tables, linkTable, scan: kernel.scanSwaps };
}

let compiled: WebAssembly.Module | undefined;

function loadKernel(): Kernel | null {
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL_BASE64), (letter) => letter.charCodeAt(0)),
    );
    return new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  } catch {
    return null;
  }
}

/** The WebAssembly SIMD engine, or null where the platform lacks or forbids it. */
export function vectorEngine(): Engine | null {
  const kernel = loadKernel();
  if (!kernel) return null;
  return {
    drift: (problem) => driftCore(kernel, problem),
    swaps: (problem, matrix, partnerCount) => swapCore(kernel, problem, matrix, partnerCount),
  };
}
