import { useEffect, type RefObject } from 'react';
import { useBoard } from './board-state.ts';

/** A row that scrolls back into a large board must not answer an old request again. */
const answered = new WeakSet<object>();

/** Brings the element into view, and perhaps focuses it, when its student or team is wanted. */
export function useWanted(id: string, element: RefObject<HTMLElement | null>): boolean {
  const wanted = useBoard((state) => (state.wanted?.id === id ? state.wanted : null));
  useEffect(() => {
    if (!wanted || answered.has(wanted)) return;
    answered.add(wanted);
    element.current?.scrollIntoView({ block: 'nearest' });
    if (wanted.focus) element.current?.focus({ preventScroll: true });
  }, [wanted, element]);
  return wanted !== null;
}
