import { createContext } from 'react';
import type { Roster, StudentKey } from '../../roster/roster.ts';
import type { Colouring } from './colouring.ts';

/** What every row needs. It stays the same through a search and through a drop. */
export interface RowFacts {
  readonly roster: Roster;
  readonly colouring: Colouring | null;
  readonly pinned: ReadonlySet<StudentKey>;
  /** Who matches "Find a student", or null when it is empty. */
  readonly found: ReadonlySet<StudentKey> | null;
}

export const RowContext = createContext(null as unknown as RowFacts);
