import type { StudentKey } from '../../roster/roster.ts';
import { pickUp, putDown } from './actions.ts';
import { setOver, studentAt, targetAt, useBoard, type Target } from './board-state.ts';
import { edgeScroller } from './edge-scroll.ts';

// Rows leave the DOM in the middle of a drag when a large board scrolls, and a search replaces
// them several times a second. So no row is registered: targets are found under the pointer.

const MOUSE_SLACK_PIXELS = 4;
const TOUCH_SLACK_PIXELS = 10;
const LONG_PRESS_MILLISECONDS = 300;

interface DragParts {
  readonly board: HTMLElement;
  readonly scroller: HTMLElement;
  /** Follows the pointer. */
  readonly ghost: HTMLElement;
}

function holdPageStill(event: Event): void {
  if (useBoard.getState().held?.by === 'pointer' && event.cancelable) event.preventDefault();
}

/** The click that ends a drag is not a click on a student. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener('click', swallow, true);
  setTimeout(() => removeEventListener('click', swallow, true));
}

/** Beside a mouse or above a finger, and always on the screen. */
function placeGhost(ghost: HTMLElement, { clientX, clientY, pointerType }: PointerEvent): void {
  const { offsetWidth: width, offsetHeight: height } = ghost;
  const touch = pointerType === 'touch';
  const x = Math.min(touch ? clientX - width / 2 : clientX + 14, innerWidth - width - 8);
  const above = touch || clientY + height + 24 > innerHeight;
  const y = above ? clientY - height - 28 : clientY + 16;
  ghost.style.translate = `${Math.max(8, x)}px ${Math.max(8, y)}px`;
}

function targetUnder({ clientX, clientY }: PointerEvent): Target | null {
  return targetAt(document.elementFromPoint(clientX, clientY));
}

/** Follows one press, which becomes a drag once a mouse moves or a finger has rested. */
function followPress(
  { scroller, ghost }: DragParts,
  press: PointerEvent,
  student: StudentKey,
): void {
  const touch = press.pointerType === 'touch';
  const listening = new AbortController();
  const { signal } = listening;
  const scroll = edgeScroller(scroller);
  let pointer = press;
  let dragging = false;

  function frame(now: number): void {
    if (signal.aborted || !useBoard.getState().held) return;
    const target = targetUnder(pointer);
    const overTray = target?.kind === 'absent' || target?.kind === 'unplaced';
    scroll(overTray ? null : pointer.clientY, now);
    setOver(target);
    placeGhost(ghost, pointer);
    requestAnimationFrame(frame);
  }

  function begin(): void {
    if (signal.aborted) return;
    dragging = true;
    pickUp(student, 'pointer');
    requestAnimationFrame(frame);
  }

  function end(target: Target | null): void {
    listening.abort();
    if (!dragging) return;
    swallowClick();
    putDown(target);
  }

  function move(event: PointerEvent): void {
    pointer = event;
    const travelled = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
    if (dragging || travelled <= (touch ? TOUCH_SLACK_PIXELS : MOUSE_SLACK_PIXELS)) return;
    if (touch) end(null);
    else begin();
  }

  function on(type: 'pointermove' | 'pointerup' | 'pointercancel', act: typeof move): void {
    const ifOurs = (event: PointerEvent): void => {
      if (event.pointerId === press.pointerId) act(event);
    };
    addEventListener(type, ifOurs, { signal });
  }

  on('pointermove', move);
  on('pointerup', (event) => end(targetUnder(event)));
  on('pointercancel', () => end(null));
  addEventListener('blur', () => end(null), { signal });
  if (!touch) return;
  // Touches keep going to the element first touched, even after it has left the DOM.
  press.target?.addEventListener('touchmove', holdPageStill, { signal, passive: false });
  addEventListener('contextmenu', (event) => event.preventDefault(), { signal, capture: true });
  setTimeout(begin, LONG_PRESS_MILLISECONDS);
}

/** Makes every student on the board draggable, until the signal aborts. */
export function watchDrags(parts: DragParts, signal: AbortSignal): void {
  const onPress = (event: PointerEvent): void => {
    const student = studentAt(event.target);
    if (student !== null && event.isPrimary && event.button === 0)
      followPress(parts, event, student);
  };
  parts.board.addEventListener('pointerdown', onPress, { signal });
  // Safari lets a touch be held back from scrolling only if this listener was there before it.
  parts.board.addEventListener('touchmove', holdPageStill, { signal, passive: false });
}
