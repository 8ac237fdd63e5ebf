import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { dismissToast, useMessages, type Toast } from '../../store/messages.ts';
import { Notice } from './Notice.tsx';
import { useTopLayer } from './open-dialogs.ts';
import { useToastFloor } from './toast-floor.ts';
import styles from './Toasts.module.css';

const SHOWN_MILLISECONDS = 6000;
/** A live region that has only just left a closing dialog would not be heard. */
const SPEAK_AFTER_MILLISECONDS = 150;

function ToastView({ id, text, tone }: Toast): ReactNode {
  const [held, setHeld] = useState(false);
  const dismiss = (): void => dismissToast(id);

  useEffect(() => {
    if (held || tone === 'bad') return undefined;
    const timer = setTimeout(() => dismissToast(id), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [id, held, tone]);

  const hold = (): void => setHeld(true);
  const release = (): void => setHeld(false);
  return (
    <div onPointerEnter={hold} onPointerLeave={release} onFocus={hold} onBlur={release}>
      <Notice tone={tone} onDismiss={dismiss} className={styles.toast}>
        {text}
      </Notice>
    </div>
  );
}

/** Shows `toast` messages and speaks `announce` ones. */
export function Toasts(): ReactNode {
  const { toasts, announcement } = useMessages();
  const layer = useTopLayer();
  const floor = useToastFloor();
  const [spoken, setSpoken] = useState(announcement);
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(announcement), SPEAK_AFTER_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [announcement]);
  return createPortal(
    <div
      aria-live="polite"
      className={styles.toasts}
      style={{ '--floor': `${floor}px` } as CSSProperties}
    >
      {toasts.map((one) => (
        <ToastView key={one.id} {...one} />
      ))}
      {spoken && (
        <p key={spoken.id} className="visually-hidden">
          {spoken.text}
        </p>
      )}
    </div>,
    layer,
  );
}
