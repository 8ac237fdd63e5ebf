import type { ReactNode } from 'react';
import styles from './Header.module.css';
import logo from './logo.svg';

interface HeaderProps {
  /** Which class and round is open. */
  readonly place?: ReactNode;
  readonly actions?: ReactNode;
}

export function Header({ place, actions }: HeaderProps): ReactNode {
  return (
    <header className={styles.header}>
      <div className={styles.place}>
        <h1 className={styles.brand}>
          <img src={logo} alt="" width={28} height={28} />
          <span>Motley</span>
        </h1>
        {place}
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </header>
  );
}
