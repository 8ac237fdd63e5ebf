import { create } from 'zustand';
import type { Place } from '../../classroom/team-edits.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { useDocument } from '../../store/document.ts';
import { useSearch } from '../../store/search.ts';

/** Where a held student can be put down. */
export type Target = Place | { readonly kind: 'student'; readonly id: StudentKey };

interface BoardState {
  /** The student who is being dragged, or was picked up with the space bar. */
  readonly held: { readonly student: StudentKey; readonly by: 'pointer' | 'keyboard' } | null;
  readonly over: Target | null;
  readonly menu: { readonly student: StudentKey; readonly anchor: HTMLElement } | null;
  /** The dialog that lists every swap, or every team to move to. */
  readonly choosing: { readonly student: StudentKey; readonly kind: 'student' | 'team' } | null;
  /** A student or team to bring into view. Each request is a new object. */
  readonly wanted: { readonly id: string; readonly focus: boolean } | null;
  /** Who was moved last, for a brief highlight. */
  readonly moved: readonly StudentKey[];
}

export const AT_REST: BoardState = {
  held: null,
  over: null,
  menu: null,
  choosing: null,
  wanted: null,
  moved: [],
};

export const useBoard = create<BoardState>(() => AT_REST);

// An undo or a search can take away whoever is held, and gives every row to someone else.
const letGo = (): void =>
  useBoard.setState({ held: null, over: null, menu: null, choosing: null, moved: [] });
useDocument.subscribe(letGo);
useSearch.subscribe((now, before) => {
  if (now.running && !before.running) letGo();
});

export function isTarget(target: Target | null, kind: Target['kind'], id?: string): boolean {
  return target?.kind === kind && (!('id' in target) || target.id === id);
}

export function setOver(target: Target | null): void {
  const { over } = useBoard.getState();
  const same = target ? isTarget(over, target.kind, 'id' in target ? target.id : undefined) : !over;
  if (!same) useBoard.setState({ over: target });
}

/** Students, teams and the tray carry data attributes, so one listener serves the whole board. */
export function studentAt(element: EventTarget | null): StudentKey | null {
  if (!(element instanceof Element)) return null;
  return element.closest('[data-student]')?.getAttribute('data-student') ?? null;
}

export function targetAt(element: Element | null): Target | null {
  const tray = element?.closest('[data-tray]')?.getAttribute('data-tray');
  if (tray === 'absent' || tray === 'unplaced') return { kind: tray };
  const student = studentAt(element);
  if (student !== null) return { kind: 'student', id: student };
  const team = element?.closest('[data-team]')?.getAttribute('data-team');
  return team ? { kind: 'team', id: team } : null;
}
