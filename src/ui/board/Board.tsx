import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { columnNamed } from '../../classroom/columns.ts';
import { unplacedIn } from '../../classroom/team-edits.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { useSearch } from '../../store/search.ts';
import { useView } from '../../store/view.ts';
import { SearchNotices } from '../search/SearchNotices.tsx';
import { RowContext, type RowFacts } from './board-context.ts';
import { AT_REST, useBoard } from './board-state.ts';
import styles from './Board.module.css';
import { colourBy, firstColouring } from './colouring.ts';
import { DragGhost } from './DragGhost.tsx';
import { findStudents } from './find.ts';
import { Introduction } from './Introduction.tsx';
import { watchKeys } from './keyboard.ts';
import { Overlays } from './Overlays.tsx';
import { watchDrags } from './pointer-drag.ts';
import { TeamGrid } from './TeamGrid.tsx';
import { Toolbar } from './Toolbar.tsx';
import { Shelf, Tray } from './Tray.tsx';

function useRowFacts(): RowFacts {
  const { roster } = useClassroom();
  const { goals, rules } = useRound();
  const header = useView((state) => state.colourBy);
  const query = useView((state) => state.query);
  const column = header === null ? firstColouring(roster, goals) : columnNamed(roster, header);
  const colouring = useMemo(() => (column ? colourBy(column) : null), [column]);
  const found = useMemo(() => findStudents(roster, query), [roster, query]);
  return useMemo(() => {
    const pinned = new Set(rules.flatMap((rule) => (rule.kind === 'pin' ? [rule.student] : [])));
    return { roster, colouring, pinned, found };
  }, [roster, colouring, rules, found]);
}

export function Board(): ReactNode {
  const facts = useRowFacts();
  const round = useRound();
  const newest = useSearch((state) => state.live);
  // A search's boards are drawn in slices, which keeps every task short. An edit shows at once.
  const drawn = useDeferredValue(newest);
  const live = newest && drawn;
  const teams = live ?? round.teams;
  const formed = teams.length > 0;
  const unplaced = useMemo(
    () => (live ? [] : unplacedIn(facts.roster, round.teams, round.absent)),
    [live, facts.roster, round.teams, round.absent],
  );
  const board = useRef<HTMLElement>(null);
  const ghost = useRef<HTMLDivElement>(null);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);

  useEffect(() => {
    if (!board.current || !ghost.current || !scroller) return undefined;
    const listening = new AbortController();
    watchDrags({ board: board.current, ghost: ghost.current, scroller }, listening.signal);
    watchKeys(board.current, listening.signal);
    return () => {
      listening.abort();
      useBoard.setState(AT_REST);
    };
  }, [scroller]);

  return (
    <RowContext value={facts}>
      <section ref={board} className={styles.board} aria-label="Board">
        <h2 className="visually-hidden">Board</h2>
        <p className="visually-hidden">
          On a student, the arrow keys go to the others, Space picks up and puts down, and Enter
          opens.
        </p>
        <Toolbar formed={formed} />
        <div className={styles.notices}>
          <SearchNotices />
        </div>
        <div ref={setScroller} className={styles.scroller} data-scroller>
          {formed && scroller && <TeamGrid teams={teams} scroller={scroller} />}
          {!formed && <Introduction />}
          {!formed && <Shelf kind="unplaced" students={unplaced} roomy />}
        </div>
        <Tray unplaced={formed ? unplaced : null} absent={round.absent} />
        <DragGhost ref={ghost} />
      </section>
      <Overlays />
    </RowContext>
  );
}
