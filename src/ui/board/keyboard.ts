import { pickUp, putDown } from './actions.ts';
import { setOver, studentAt, targetAt, useBoard } from './board-state.ts';

/** What the arrow keys visit: names, and while a student is held, the places to put them. */
const STOP = '[data-stop]';

const DIRECTIONS: Partial<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest stop on the screen in a direction, favouring those in a straight line. */
function neighbour(board: Element, from: Element, [x, y]: readonly number[]): HTMLElement | null {
  const origin = from.getBoundingClientRect();
  // The tray lies over the teams that are scrolled out of view, so it comes after them all.
  const inTray = (stop: Element): boolean => stop.closest('[data-tray]') !== null;
  let nearest: HTMLElement | null = null;
  let least = Infinity;
  for (const stop of board.querySelectorAll<HTMLElement>(STOP)) {
    const { left, top } = stop.getBoundingClientRect();
    const across = left - origin.left;
    const down = top - origin.top + 1e6 * (Number(inTray(stop)) - Number(inTray(from)));
    const along = across * x + down * y;
    const aside = Math.abs(across * y + down * x);
    if (along < (x ? 40 : 10) || (x && aside > 1e5) || along + 8 * aside >= least) continue;
    nearest = stop;
    least = along + 8 * aside;
  }
  return nearest;
}

function onKeyDown(board: HTMLElement, event: KeyboardEvent): void {
  const { key, target } = event;
  if (!(target instanceof Element) || !target.matches(STOP)) return;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { held } = useBoard.getState();
  const direction = DIRECTIONS[key];
  const student = studentAt(target);
  if (direction) {
    neighbour(board, target, direction)?.focus();
  } else if (held && (key === ' ' || key === 'Enter')) {
    if (!event.repeat) putDown(targetAt(target));
  } else if (key === ' ' && student !== null) {
    if (!event.repeat) pickUp(student, 'keyboard');
  } else {
    return;
  }
  event.preventDefault();
}

/** Arrows go from student to student; Space picks one up and puts them down; Escape lets go. */
export function watchKeys(board: HTMLElement, signal: AbortSignal): void {
  const byKeyboard = (): boolean => useBoard.getState().held?.by === 'keyboard';
  const onFocus = ({ target }: FocusEvent): void => {
    if (!byKeyboard() || !(target instanceof Element)) return;
    if (board.contains(target)) setOver(targetAt(target));
    else putDown(null);
  };
  const onKeyUp = (event: KeyboardEvent): void => {
    // Firefox clicks a button when Space is released, whatever became of the press.
    if (event.key === ' ' && (event.target as Element).matches(STOP)) event.preventDefault();
  };
  const onEscape = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') putDown(null);
  };
  board.addEventListener('keydown', (event) => onKeyDown(board, event), { signal });
  board.addEventListener('keyup', onKeyUp, { signal });
  addEventListener('keydown', onEscape, { signal });
  addEventListener('focusin', onFocus, { signal });
}
