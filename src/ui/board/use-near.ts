import { useEffect, useState, type RefObject } from 'react';

const NEAR = '160px';

/** Whether an element is in or near the visible part of the board, or left it with the focus. */
export function useNear(element: RefObject<HTMLElement | null>): boolean {
  const [near, setNear] = useState(false);
  useEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const observer = new IntersectionObserver(
      (entries) =>
        setNear(
          entries[entries.length - 1].isIntersecting || target.contains(document.activeElement),
        ),
      { root: target.closest('[data-scroller]'), rootMargin: NEAR },
    );
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return near;
}
