import type { ReactNode } from 'react';
import { Marker } from '../kit/index.ts';
import styles from './Illustration.module.css';

const MIXED_TEAMS = [
  [0, 1, 2, 3],
  [2, 0, 3, 1],
  [1, 3, 0, 2],
];

/** Three well-mixed teams, for decoration. */
export function Illustration(): ReactNode {
  return (
    <div className={styles.teams} aria-hidden>
      {MIXED_TEAMS.map((team) => (
        <div key={team.join()} className={styles.team}>
          {team.map((kind) => (
            <div key={kind} className={styles.student}>
              <Marker index={kind} />
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
