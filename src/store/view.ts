import { create } from 'zustand';
import type { StudentKey } from '../roster/roster.ts';
import { useDocument } from './document.ts';

interface ViewState {
  /** What is typed in "Find a student". */
  readonly query: string;
  /** The header of the column that the board is coloured by. */
  readonly colourBy: string | null;
  /** The student whose details are open. */
  readonly student: StudentKey | null;
}

const FRESH: ViewState = { query: '', colourBy: null, student: null };

/** How the open class is being looked at. Neither saved nor undoable. */
export const useView = create<ViewState>(() => FRESH);

useDocument.subscribe((now, before) => {
  if (now.classroom?.id !== before.classroom?.id) useView.setState(FRESH);
});

/** Opens a student's details, or with null closes them. */
export function openStudent(student: StudentKey | null): void {
  useView.setState({ student });
}
