import { Suspense, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import styles from './OnDemand.module.css';
import { useTopLayer } from './open-dialogs.ts';
import { Spinner } from './Spinner.tsx';

function Opening(): ReactNode {
  return createPortal(
    <div className={styles.opening}>
      <Spinner>Opening…</Spinner>
    </div>,
    useTopLayer(),
  );
}

/** Holds one dialog whose code loads on demand, and answers the press while that arrives. */
export function OnDemand({ children }: { readonly children: ReactNode }): ReactNode {
  return <Suspense fallback={<Opening />}>{children}</Suspense>;
}
