import { useId, type ReactNode } from 'react';
import type { StudentKey } from '../../roster/roster.ts';
import { classNames } from '../kit/index.ts';
import { putDown } from './actions.ts';
import { isTarget, useBoard } from './board-state.ts';
import { StudentList } from './StudentList.tsx';
import { StudentRow } from './StudentRow.tsx';
import styles from './Tray.module.css';

const MOST_LISTED = 60;

const SHELVES = {
  unplaced: { title: 'Not placed', action: 'Leave unplaced' },
  absent: { title: 'Absent', action: 'Mark absent' },
};

interface ShelfProps {
  readonly kind: keyof typeof SHELVES;
  readonly students: readonly StudentKey[];
  /** Fills the board, as the class does before any team is formed. */
  readonly roomy?: boolean;
}

/** One part of the tray, which takes any student who is dropped on it. */
export function Shelf({ kind, students, roomy }: ShelfProps): ReactNode {
  const titleId = useId();
  const heldBy = useBoard(({ held }) => held?.by);
  const over = useBoard((state) => isTarget(state.over, kind));
  const { title, action } = SHELVES[kind];
  return (
    <div
      className={classNames(
        styles.shelf,
        roomy && styles.roomy,
        heldBy && styles.open,
        over && styles.over,
      )}
      data-tray={kind}
    >
      <h3 id={titleId}>
        {roomy ? 'Students' : title} <span>{students.length.toLocaleString('en-GB')}</span>
      </h3>
      {heldBy === 'keyboard' && (
        <button type="button" className={styles.slot} data-stop onClick={() => putDown({ kind })}>
          {action}
        </button>
      )}
      {students.length > 0 && (
        <StudentList
          students={students}
          most={MOST_LISTED}
          aria-labelledby={titleId}
          className={styles.students}
          row={(student) => <StudentRow student={student} />}
        />
      )}
    </div>
  );
}

interface TrayProps {
  /** Null before any team is formed, when the unplaced fill the board instead. */
  readonly unplaced: readonly StudentKey[] | null;
  readonly absent: readonly StudentKey[];
}

export function Tray({ unplaced, absent }: TrayProps): ReactNode {
  return (
    <section className={styles.tray} aria-label="Tray">
      {unplaced && <Shelf kind="unplaced" students={unplaced} />}
      <Shelf kind="absent" students={absent} />
    </section>
  );
}
