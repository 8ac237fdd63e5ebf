import type { Classroom } from '../../classroom/classroom.ts';
import { listClasses, type Stamp, summarise } from './database.ts';
import { noteOpen } from './notes.ts';
import { Saver } from './saver.ts';
import { useStorage } from './state.ts';

/** The open class's saver, and those of closed classes that are not stored yet. */
const savers = new Map<string, Saver>();

let openId: string | null = null;
let otherTabs: BroadcastChannel | null = null;

export function saverOf(id: string): Saver | undefined {
  return savers.get(id);
}

export function listenToOtherTabs(onChange: () => void): void {
  otherTabs = new BroadcastChannel('motley');
  otherTabs.onmessage = onChange;
}

export function tellOtherTabs(): void {
  otherTabs?.postMessage('changed');
}

/** Brings the list of classes, and of those in trouble, up to date. */
export async function refreshClasses(): Promise<void> {
  const stored = await listClasses().catch(() => null);
  const unsaved = [...savers.values()].flatMap(({ classroom, trouble }) =>
    trouble ? [{ classroom, trouble }] : [],
  );
  const all = [...(stored ?? []), ...unsaved.map(({ classroom }) => summarise(classroom))];
  const classes = [...new Map(all.map((summary) => [summary.id, summary])).values()];
  classes.sort((a, b) => b.savedAt - a.savedAt);
  useStorage.setState({ classes, unsaved, blocked: stored === null });
}

function dropFinished(): void {
  for (const [id, saver] of savers) if (id !== openId && !saver.unsaved) savers.delete(id);
}

function onWritten(saver: Saver): void {
  if (!saver.trouble) tellOtherTabs();
  dropFinished();
  void refreshClasses();
}

/** Starts saving a class afresh, from the stored state that `base` names. */
export function track(classroom: Classroom, base: Stamp | null): Saver {
  untrack(classroom.id);
  const saver = new Saver(classroom, base, onWritten);
  savers.set(classroom.id, saver);
  return saver;
}

export function untrack(id: string): void {
  savers.get(id)?.forgetNote();
  savers.delete(id);
}

/** Takes each new state of the open class. One that was not read from the store is a new class. */
export function autosave(classroom: Classroom | null): void {
  const id = classroom?.id ?? null;
  if (classroom) void (savers.get(classroom.id) ?? track(classroom, null)).save(classroom);
  if (id === openId) return;
  openId = id;
  noteOpen(id ?? '');
  dropFinished();
}

/** For a page that may be closing. False when work would be lost with it. */
export function secureAll(): boolean {
  return [...savers.values()].map((saver) => saver.secure()).every(Boolean);
}
