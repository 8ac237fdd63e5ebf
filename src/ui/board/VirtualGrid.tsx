import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { classNames } from '../kit/index.ts';
import { useBoard } from './board-state.ts';
import { TeamCard } from './TeamCard.tsx';
import styles from './TeamGrid.module.css';

const MOST_PER_CARD = 20;
// Only first guesses: each row is measured once it is drawn.
const CARD_FRAME_PIXELS = 124;
const STUDENT_PIXELS = 36;

/** How many columns the style sheet gives a grid of this width: 0 until it is laid out. */
function useColumnCount(grid: RefObject<HTMLElement | null>): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const element = grid.current;
    if (!element) return undefined;
    const read = (): void => {
      if (element.offsetWidth === 0) return;
      setCount(getComputedStyle(element).gridTemplateColumns.split(' ').length);
    };
    const observer = new ResizeObserver(read);
    observer.observe(element);
    return () => observer.disconnect();
  }, [grid]);
  return count;
}

interface VirtualGridProps {
  readonly teams: readonly Team[];
  readonly scroller: HTMLElement;
}

/** Draws only the rows of cards that are in view. */
export function VirtualGrid({ teams, scroller }: VirtualGridProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const columns = useColumnCount(frame);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
  const rows = useVirtualizer({
    count: columns && Math.ceil(teams.length / columns),
    getScrollElement: () => scroller,
    estimateSize: () =>
      CARD_FRAME_PIXELS + STUDENT_PIXELS * Math.min(MOST_PER_CARD, teams[0].members.length),
    overscan: 1,
    useFlushSync: false,
  });

  const wanted = useBoard((state) => state.wanted);
  const scrollToTeamOf = useEffectEvent((id: string) => {
    const position = teams.findIndex((team) => team.id === id || team.members.includes(id));
    if (position >= 0 && columns > 0) rows.scrollToIndex(Math.floor(position / columns));
  });
  useEffect(() => {
    if (wanted) scrollToTeamOf(wanted.id);
  }, [wanted]);

  return (
    <div
      className={classNames(styles.virtual, styles.arriving)}
      style={{ height: rows.getTotalSize() }}
    >
      <div ref={frame} className={styles.grid} />
      {rows.getVirtualItems().map(({ index, start }) => (
        <div
          key={index}
          ref={rows.measureElement}
          data-index={index}
          className={classNames(styles.grid, styles.row)}
          style={{ top: start }}
        >
          {teams.slice(index * columns, (index + 1) * columns).map((team, column) => (
            <TeamCard
              key={team.id}
              team={team}
              position={index * columns + column}
              most={MOST_PER_CARD}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
