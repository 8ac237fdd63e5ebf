import { create } from 'zustand';

/** Topmost last. A modal dialog makes the rest of the page inert, so messages move into it. */
export const useOpenDialogs = create<{ readonly stack: readonly HTMLDialogElement[] }>(() => ({
  stack: [],
}));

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
