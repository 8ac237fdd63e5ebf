import { create } from 'zustand';

/** Topmost last. A modal dialog makes the rest of the page inert, so messages move into it. */
export const useOpenDialogs = create<{ readonly stack: readonly HTMLDialogElement[] }>(() => ({
  stack: [],
}));

/** Where to put what must be seen above everything else. */
export function useTopLayer(): HTMLElement {
  return useOpenDialogs(({ stack }) => stack.at(-1)) ?? document.body;
}

/** Shows a dialog as modal. The function that it returns closes it and gives the focus back. */
export function showModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  useOpenDialogs.setState(({ stack }) => ({ stack: [...stack, dialog] }));
  return () => {
    dialog.close();
    useOpenDialogs.setState(({ stack }) => ({ stack: stack.filter((open) => open !== dialog) }));
  };
}
