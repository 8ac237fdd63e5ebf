import { plainLinkTable, type LinkTable } from '../link-table.ts';
import type { Problem } from '../problem.ts';
import type { DriftTables } from './drift-sweep.ts';
import { driftTables, type Allocator, type DriftCore, type Engine } from './engine.ts';
import { KERNEL_BASE64 } from './kernel-bytes.ts';

/** What assembly/kernel.ts exports. Arrays are passed as byte addresses. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly addRow: (links: number, row: number, sign: number, count: number) => void;
  readonly tradeRows: (a: number, i: number, b: number, j: number, count: number) => void;
  readonly prepareDrift: (...addressesAndSizes: number[]) => void;
  readonly driftSweeps: DriftCore['sweeps'];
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
  readonly matrix: Float64Array;
  readonly links: Float64Array;
  private readonly count: number;
  private readonly matrixAt: number;
  private readonly linksAt: number;

  constructor(
    private readonly kernel: Kernel,
    { count, minSizes }: Problem,
    arena: Arena,
  ) {
    this.count = count;
    this.matrix = arena.float64(count * count);
    this.links = arena.float64(minSizes.length * count);
    this.matrixAt = this.matrix.byteOffset;
    this.linksAt = this.links.byteOffset;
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

function driftCore(kernel: Kernel, tables: DriftTables): DriftCore {
  const { matrix, links, stay, noise, groupOf, slotOf, members, sizes, offsets } = tables;
  const arrays = [matrix, links, stay, noise, groupOf, slotOf, members, sizes, offsets];
  const addresses = arrays.map((array) => array.byteOffset);
  kernel.prepareDrift(...addresses, tables.stride, sizes.length, tables.capacity);
  return { tables, sweeps: kernel.driftSweeps };
}

/** Growing the memory detaches its arrays, so it is measured and grown before any is cut. */
function layOut<T>({ memory }: Kernel, cut: (arena: Arena) => T): T {
  const trial = new Arena();
  cut(trial);
  new Uint8Array(memory.buffer).fill(0, 0, trial.used);
  memory.grow(Math.max(0, Math.ceil((trial.used - memory.buffer.byteLength) / PAGE_BYTES)));
  return cut(new Arena(memory.buffer));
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
  return (problem, matrix, driftCapacity) => {
    if (driftCapacity === null) {
      const linkTable = layOut(kernel, (arena) => new VectorLinkTable(kernel, problem, arena));
      linkTable.matrix.set(matrix);
      return { linkTable, drift: null };
    }
    // Beside a drift the link table is seldom used, and not worth a copy of the matrix.
    const tables = layOut(kernel, (arena) => driftTables(problem, driftCapacity, arena));
    return { linkTable: plainLinkTable(matrix, problem), drift: driftCore(kernel, tables) };
  };
}
