import { useEffect, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { useClassroom, useRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { nameCards, titleOf } from './name-cards.ts';
import { NameCards } from './NameCards.tsx';
import styles from './PrintSheet.module.css';

/** True from just before the browser lays out the pages, however printing was begun. */
function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const set = (now: boolean): void =>
      flushSync(() => {
        if (now) stopSearch();
        setPrinting(now);
      });
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => set(true), { signal });
    addEventListener('afterprint', () => set(false), { signal });
    // Some browsers on phones announce printing only as a change of medium.
    matchMedia('print').addEventListener('change', ({ matches }) => set(matches), { signal });
    return () => listening.abort();
  }, []);
  return printing;
}

function Pages(): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  return (
    <>
      <h2>
        <bdi>{titleOf(classroom, round)}</bdi>
      </h2>
      <NameCards cards={nameCards(classroom, round)} />
    </>
  );
}

/** The only thing that prints while a class is open. It is empty until then. */
export function PrintSheet(): ReactNode {
  const printing = usePrinting();
  return createPortal(<div className={styles.sheet}>{printing && <Pages />}</div>, document.body);
}
