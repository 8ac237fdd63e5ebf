import { useEffect, useState, type ReactNode } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { sumOf } from '../../classroom/lists.ts';
import { useSearch } from '../../store/search.ts';
import { classNames } from '../kit/index.ts';
import { TeamCard } from './TeamCard.tsx';
import styles from './TeamGrid.module.css';
import { VirtualGrid } from './VirtualGrid.tsx';

/** Up to here every student is in the page, for the browser's own Find and for screen readers. */
const MOST_STUDENTS_LISTED = 1000;
/** Up to here every card is drawn in full. Past it, a card that is out of view holds only names. */
const MOST_STUDENTS_IN_FULL = 64;
const WAKE_PER_FRAME = 120;

/**
 * Laying out hundreds of names takes too long for one frame. So cards that are out of view sleep
 * through a search, and wake a few at a time after it. Gives the number of students awake.
 */
function useAwake(students: number): number {
  const running = useSearch((state) => state.running);
  const [awake, setAwake] = useState(0);
  useEffect(() => {
    if (running ? awake === 0 : awake >= students) return undefined;
    const frame = requestAnimationFrame(() => setAwake(running ? 0 : awake + WAKE_PER_FRAME));
    return () => cancelAnimationFrame(frame);
  }, [running, awake, students]);
  return awake;
}

function WholeGrid({
  teams,
  students,
}: {
  readonly teams: readonly Team[];
  readonly students: number;
}): ReactNode {
  const awake = useAwake(students);
  const small = students <= MOST_STUDENTS_IN_FULL;
  const perTeam = students / teams.length;
  return (
    <div className={classNames(styles.grid, styles.arriving)}>
      {teams.map((team, position) => (
        <TeamCard
          key={team.id}
          team={team}
          position={position}
          most={Infinity}
          inFull={small}
          asleep={position * perTeam >= awake}
        />
      ))}
    </div>
  );
}

interface TeamGridProps {
  readonly teams: readonly Team[];
  readonly scroller: HTMLElement;
}

export function TeamGrid({ teams, scroller }: TeamGridProps): ReactNode {
  const students = sumOf(teams, ({ members }) => members.length);
  return students > MOST_STUDENTS_LISTED ? (
    <VirtualGrid teams={teams} scroller={scroller} />
  ) : (
    <WholeGrid teams={teams} students={students} />
  );
}
