import { create } from 'zustand';
import type { Classroom } from '../../classroom/classroom.ts';
import type { ClassSummary } from './database.ts';
import type { Trouble } from './saver.ts';

/** A class whose latest changes exist only in this tab. */
export interface Unsaved {
  readonly classroom: Classroom;
  readonly trouble: Trouble;
}

/** A stored class that would not open. It is left as it is. */
export interface Unreadable {
  readonly id: string;
  readonly name: string;
  readonly cause: string;
  readonly contents: unknown;
}

interface StorageState {
  /** The last changed comes first. */
  readonly classes: readonly ClassSummary[];
  readonly unsaved: readonly Unsaved[];
  readonly unreadable: Unreadable | null;
  /** Whether the browser refuses even to list the classes. */
  readonly blocked: boolean;
}

export const useStorage = create<StorageState>(() => ({
  classes: [],
  unsaved: [],
  unreadable: null,
  blocked: false,
}));
