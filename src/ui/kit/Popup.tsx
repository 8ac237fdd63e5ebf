import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import styles from './Menu.module.css';

interface PopupProps {
  readonly anchor: HTMLElement;
  readonly label: string;
  readonly align?: 'start' | 'end';
  readonly onClose: () => void;
  readonly children: ReactNode;
}

const GAP = 6;
const MARGIN = 8;

/** Below the anchor, or above it where only that has room, and never off the screen. */
function place(menu: HTMLElement, anchor: HTMLElement, align: 'start' | 'end'): void {
  const box = anchor.getBoundingClientRect();
  const below = innerHeight - box.bottom - GAP - MARGIN;
  const above = box.top - GAP - MARGIN;
  const flips = menu.scrollHeight > below && above > below;
  menu.style.maxHeight = `${flips ? above : below}px`;
  const left = align === 'start' ? box.left : box.right - menu.offsetWidth;
  menu.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - menu.offsetWidth - MARGIN))}px`;
  menu.style.top = `${flips ? box.top - GAP - menu.offsetHeight : box.bottom + GAP}px`;
}

function itemsOf(menu: HTMLElement): HTMLElement[] {
  return [...menu.querySelectorAll<HTMLElement>('[role^=menuitem]:enabled')];
}

function itemForKey(items: readonly HTMLElement[], key: string): HTMLElement | undefined {
  const at = items.findIndex((item) => item === document.activeElement);
  if (key === 'ArrowDown') return items[(at + 1) % items.length];
  if (key === 'ArrowUp') return items.at(Math.max(at, 0) - 1);
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if (!/^\S$/u.test(key)) return undefined;
  const onwards = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  return onwards.find((item) => item.textContent.toLowerCase().startsWith(key.toLowerCase()));
}

/** An open menu beside its anchor. It lies in the top layer, so nothing clips it. */
export function Popup({
  anchor,
  label,
  align = 'start',
  onClose,
  children,
}: PopupProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return undefined;
    menu.showPopover();
    const follow = (): void => place(menu, anchor, align);
    follow();
    (itemsOf(menu).at(0) ?? menu).focus({ preventScroll: true });
    // Items can change while the menu is open, as when a search ends.
    const contents = new MutationObserver(follow);
    contents.observe(menu, { childList: true, subtree: true });
    const listening = new AbortController();
    addEventListener('resize', follow, { signal: listening.signal });
    addEventListener('scroll', follow, { signal: listening.signal, capture: true });
    return () => {
      contents.disconnect();
      listening.abort();
    };
  }, [anchor, align]);

  useEffect(() => {
    const closeIfOutside = ({ target }: PointerEvent): void => {
      if (![ref.current, anchor].some((part) => part?.contains(target as Node))) onClose();
    };
    addEventListener('pointerdown', closeIfOutside, true);
    return () => removeEventListener('pointerdown', closeIfOutside, true);
  }, [anchor, onClose]);

  function leave(): void {
    anchor.focus({ preventScroll: true });
    onClose();
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.ctrlKey || event.metaKey) return;
    event.stopPropagation();
    if (event.key === 'Tab') {
      leave();
      return;
    }
    const item = itemForKey(itemsOf(event.currentTarget), event.key);
    if (item || event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape') leave();
    item?.focus();
  }

  return (
    <div
      ref={ref}
      popover="manual"
      role="menu"
      aria-label={label}
      tabIndex={-1}
      className={styles.menu}
      onKeyDown={onKeyDown}
      onClick={({ target }) => {
        if ((target as Element).closest('[role^=menuitem]')) leave();
      }}
    >
      {children}
    </div>
  );
}
