import { create } from 'zustand';

/** How many pixels at the foot of the window the toasts must leave clear. */
export const useToastFloor = create<number>(() => 0);

/** A ref for a strip at the foot of the window: toasts stay above it, however its text wraps. */
export function keepToastsAbove(strip: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    const { top, height } = strip.getBoundingClientRect();
    useToastFloor.setState(height > 0 ? innerHeight - top : 0);
  });
  observer.observe(strip);
  return () => {
    observer.disconnect();
    useToastFloor.setState(0);
  };
}
