import type { ReactNode } from 'react';
import type { NameCard } from './name-cards.ts';
import styles from './NameCards.module.css';

/** Sized in `em` throughout, so that one font size scales it for a projector or for paper. */
export function NameCards({ cards }: { readonly cards: readonly NameCard[] }): ReactNode {
  if (cards.length === 0) return <p>No teams are formed yet.</p>;
  return (
    <div className={styles.cards}>
      {cards.map(({ id, title, names }) => (
        <div key={id} className={styles.card}>
          <h3>
            <bdi>{title}</bdi>
          </h3>
          <ul aria-label={title}>
            {names.map((name, at) => (
              <li key={at}>
                <bdi>{name}</bdi>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
