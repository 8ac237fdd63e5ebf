import { X } from 'lucide-react';
import { Suspense, useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from './Button.tsx';
import { classNames } from './class-names.ts';
import styles from './Dialog.module.css';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { showModal } from './open-dialogs.ts';
import { Spinner } from './Spinner.tsx';

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  /** About 420, 580, 820 and 1,120 px wide. */
  readonly size?: 'sm' | 'md' | 'lg' | 'xl';
  /** The buttons, with the main one last. */
  readonly footer?: ReactNode;
  /** Ends the footer with “Done”, for a dialog that leaves nothing to confirm. */
  readonly done?: boolean;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. `data-autofocus` marks the first focus. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, description, size = 'md', footer, done, onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const typedIn = useRef(false);
  const titleId = useId();
  useLayoutEffect(() => (dialog.current ? showModal(dialog.current) : undefined), []);

  return createPortal(
    <dialog
      ref={dialog}
      className={classNames(styles.dialog, styles[size])}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file input and a nested dialog send a cancel event of their own.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      onInput={() => (typedIn.current = true)}
      onMouseDown={(event) => {
        // A stray click outside must not throw away what was typed.
        if (event.target === event.currentTarget && !typedIn.current) onClose();
      }}
    >
      <div className={styles.head}>
        <div>
          <h2 id={titleId}>
            <bdi>{title}</bdi>
          </h2>
          {description && <p>{description}</p>}
        </div>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      {/* Focusable, so that the keyboard can scroll a body that holds only text. */}
      <div className={styles.body} tabIndex={size === 'sm' ? undefined : 0}>
        <ErrorBoundary name="This view">
          <Suspense fallback={<Spinner>Opening…</Spinner>}>{children}</Suspense>
        </ErrorBoundary>
      </div>
      {(footer ?? done) && (
        <div className={styles.foot}>
          {footer}
          {done && (
            <Button variant="primary" onClick={onClose}>
              Done
            </Button>
          )}
        </div>
      )}
    </dialog>,
    document.body,
  );
}
