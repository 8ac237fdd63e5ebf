import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Spinner.module.css';

/** Says what the teacher is waiting for. */
export function Spinner({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <span role="status" className={styles.spinner}>
      <LoaderCircle size={16} aria-hidden />
      {children}
    </span>
  );
}
