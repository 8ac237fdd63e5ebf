import { create } from 'zustand';
import type { StudentKey } from '../roster/roster.ts';
import { useDocument } from './document.ts';

interface ViewState {
  /** What is typed in "Find a student". */
  readonly query: string;
  /** The header of the column that colours the board: empty for none, null until one is chosen. */
  readonly colourBy: string | null;
  /** The student whose details are open. */
  readonly student: StudentKey | null;
  /** The tab of "How this file was read" that was asked for, while that dialog is open. */
  readonly reading: 'file' | 'join' | null;
  /** What a narrow screen shows: null until one is chosen. */
  readonly pane: 'setup' | 'board' | null;
}

const FRESH: ViewState = { query: '', colourBy: null, student: null, reading: null, pane: null };

/** How the open class is being looked at. Neither saved nor undoable. */
export const useView = create<ViewState>(() => FRESH);

useDocument.subscribe((now, before) => {
  if (now.classroom?.id !== before.classroom?.id) useView.setState(FRESH);
});

/** Opens a student's details, or with null closes them. */
export function openStudent(student: StudentKey | null): void {
  useView.setState({ student });
}

/** Opens "How this file was read" at a tab, or with null closes it. */
export function openReading(reading: ViewState['reading']): void {
  useView.setState({ reading });
}
