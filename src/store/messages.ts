import { create } from 'zustand';

interface ToastOptions {
  /** A `bad` toast stays until it is dismissed. */
  readonly tone?: 'info' | 'good' | 'warn' | 'bad';
}

export interface Toast extends ToastOptions {
  readonly id: number;
  readonly text: string;
}

interface Messages {
  readonly toasts: readonly Toast[];
  readonly announcement: { readonly id: number; readonly text: string } | null;
}

const MOST_TOASTS = 3;
let nextId = 0;

export const useMessages = create<Messages>(() => ({ toasts: [], announcement: null }));

/** Shows a passing message, which screen readers speak too. Gives an id to dismiss it by. */
export function toast(text: string, options: ToastOptions = {}): number {
  const id = nextId++;
  useMessages.setState(({ toasts }) => {
    const others = toasts.filter((other) => other.text !== text);
    return { toasts: [...others, { ...options, id, text }].slice(-MOST_TOASTS) };
  });
  return id;
}

export function dismissToast(id: number): void {
  useMessages.setState(({ toasts }) => ({ toasts: toasts.filter((one) => one.id !== id) }));
}

/** Tells screen readers what others can see for themselves. */
export function announce(text: string): void {
  useMessages.setState({ announcement: { id: nextId++, text } });
}
