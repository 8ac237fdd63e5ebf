import { createStore, promisifyRequest } from 'idb-keyval';
import type { Classroom } from '../../classroom/classroom.ts';
import { FORMAT, VERSION } from '../../classroom/saved/class-file.ts';
import type { Roster } from '../../roster/roster.ts';

/** Names one state of a class. Each opening of it, in any tab, is a new writer. */
export interface Stamp {
  readonly writer: string;
  readonly edit: number;
}

export interface ClassSummary {
  readonly id: string;
  readonly name: string;
  readonly students: number;
  readonly rounds: number;
  readonly savedAt: number;
}

interface Head extends ClassSummary {
  readonly version: number;
  readonly stamp: Stamp;
}

/** One write, as plain data. */
export interface Save {
  readonly head: Head;
  /** The stored state that this one grew from, or null for a new class. */
  readonly base: Stamp | null;
  readonly body: Omit<Classroom, 'roster'>;
  /** Left out when the stored roster is still right, so that moving a student writes little. */
  readonly roster?: Roster;
}

/** What another tab has done to a class since this one read it. */
export type Clash = 'changed' | 'deleted';

export interface Stored {
  readonly stamp: Stamp | null;
  /** In the shape of a class file, and not yet checked. */
  readonly contents: unknown;
}

const PARTS = ['head', 'body', 'roster'] as const;

const withStore = createStore('motley', 'classes');

function keyOf(id: string, part: (typeof PARTS)[number]): [string, string] {
  return [id, part];
}

function fieldsOf(record: unknown): Partial<Record<string, unknown>> {
  return typeof record === 'object' && record !== null ? record : {};
}

function stampOf(head: unknown): Stamp | null {
  const { writer, edit } = fieldsOf(fieldsOf(head).stamp);
  return typeof writer === 'string' && typeof edit === 'number' ? { writer, edit } : null;
}

/** Whatever can be made out of a head, so that a damaged class is still listed. */
function summaryOf(id: string, head: unknown): ClassSummary {
  const { name, students, rounds, savedAt } = fieldsOf(head);
  const count = (value: unknown): number => (Number.isSafeInteger(value) ? Number(value) : 0);
  return {
    id,
    name: typeof name === 'string' ? name : 'Unreadable class',
    students: count(students),
    rounds: count(rounds),
    savedAt: count(savedAt),
  };
}

export function summarise({ id, name, roster, rounds }: Classroom): ClassSummary {
  return { id, name, students: roster.students.length, rounds: rounds.length, savedAt: Date.now() };
}

export function headOf(classroom: Classroom, stamp: Stamp): Head {
  return { ...summarise(classroom), version: VERSION, stamp };
}

export function clashOf(stored: Stamp | null, base: Stamp | null, writer: string): Clash | null {
  if (!stored) return base ? 'deleted' : null;
  const untouched = stored.writer === base?.writer && stored.edit === base.edit;
  return untouched || stored.writer === writer ? null : 'changed';
}

function read(store: IDBObjectStore, key: IDBValidKey): Promise<unknown> {
  return promisifyRequest<unknown>(store.get(key));
}

/** Checks and writes in one transaction, so that two tabs can never both win. */
export async function writeClass({ head, base, body, roster }: Save): Promise<Clash | null> {
  return withStore('readwrite', async (store) => {
    const stored = stampOf(await read(store, keyOf(head.id, 'head')));
    const clash = clashOf(stored, base, head.stamp.writer);
    const overtaken = stored?.writer === head.stamp.writer && stored.edit >= head.stamp.edit;
    if (clash || overtaken) return clash;
    try {
      if (roster) store.put(roster, keyOf(head.id, 'roster'));
      store.put(body, keyOf(head.id, 'body'));
      store.put(head, keyOf(head.id, 'head'));
    } catch (error) {
      store.transaction.abort();
      throw error;
    }
    await promisifyRequest(store.transaction);
    return null;
  });
}

export async function readStamp(id: string): Promise<Stamp | null> {
  return stampOf(await withStore('readonly', (store) => read(store, keyOf(id, 'head'))));
}

export function readRoster(id: string): Promise<unknown> {
  return withStore('readonly', (store) => read(store, keyOf(id, 'roster')));
}

/** Null when there is no such class. */
export async function readClass(id: string): Promise<Stored | null> {
  const parts = await withStore('readonly', (store) =>
    Promise.all(PARTS.map((part) => read(store, keyOf(id, part)))),
  );
  if (parts.every((part) => part === undefined)) return null;
  const [head, body, roster] = parts;
  const classroom = { ...fieldsOf(body), id, roster };
  return {
    stamp: stampOf(head),
    contents: { format: FORMAT, version: fieldsOf(head).version, classroom },
  };
}

export async function listClasses(): Promise<ClassSummary[]> {
  return withStore('readonly', async (store) => {
    const keys = await promisifyRequest(store.getAllKeys());
    const ids = new Set(keys.map((key) => (Array.isArray(key) ? key[0] : null)));
    const named = [...ids].filter((id) => typeof id === 'string');
    return Promise.all(
      named.map(async (id) => summaryOf(id, await read(store, keyOf(id, 'head')))),
    );
  });
}

/** Removes every record of the class, even parts that only a newer Motley knows. */
export async function eraseClass(id: string): Promise<void> {
  await withStore('readwrite', (store) => {
    store.delete(IDBKeyRange.bound([id], [id, []]));
    return promisifyRequest(store.transaction);
  });
}
