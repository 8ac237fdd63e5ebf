import type { ReactNode } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { sumOf } from '../../classroom/lists.ts';
import { TeamCard } from './TeamCard.tsx';
import styles from './TeamGrid.module.css';
import { VirtualGrid } from './VirtualGrid.tsx';

/** Up to here every student is in the page, for the browser's own Find and for screen readers. */
const MOST_STUDENTS_IN_FULL = 1000;

interface TeamGridProps {
  readonly teams: readonly Team[];
  readonly scroller: HTMLElement;
}

export function TeamGrid({ teams, scroller }: TeamGridProps): ReactNode {
  if (sumOf(teams, ({ members }) => members.length) > MOST_STUDENTS_IN_FULL) {
    return <VirtualGrid teams={teams} scroller={scroller} />;
  }
  return (
    <div className={styles.grid}>
      {teams.map((team, position) => (
        <TeamCard key={team.id} team={team} position={position} most={Infinity} />
      ))}
    </div>
  );
}
