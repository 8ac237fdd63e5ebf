import { use, useState, type ComponentProps, type ReactNode } from 'react';
import { counted } from '../../classroom/wording.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { Button, classNames } from '../kit/index.ts';
import { RowContext } from './board-context.ts';
import { useBoard } from './board-state.ts';
import styles from './StudentList.module.css';
import { labelOf } from './words.ts';

const MORE_AT_A_TIME = 200;

interface StudentListProps extends Omit<ComponentProps<'ul'>, 'children'> {
  readonly students: readonly StudentKey[];
  /** How many are listed until more are asked for. */
  readonly most: number;
  /** Draws a student's row. Without it each item is only a name. */
  readonly row?: (student: StudentKey, seat: number) => ReactNode;
}

export function StudentList({
  students,
  most,
  row,
  className,
  ...list
}: StudentListProps): ReactNode {
  const { roster } = use(RowContext);
  const [more, setMore] = useState(0);
  const limit = most + more;
  const wanted = useBoard((state) => (students.length > limit ? state.wanted?.id : undefined));
  const shown = students.slice(0, limit);
  if (wanted !== undefined && students.includes(wanted, limit)) shown.push(wanted);
  const hidden = students.length - shown.length;
  return (
    <>
      <ul className={classNames(className, !row && styles.plain)} {...list}>
        {/* Keyed by seat: a search changes names in place, and nothing flickers. */}
        {shown.map((student, seat) => (
          <li key={seat} data-student={student}>
            {row ? row(student, seat) : labelOf(roster, student)}
          </li>
        ))}
      </ul>
      {hidden > 0 && (
        <p className={styles.more}>
          {counted(hidden, 'more student')}.{' '}
          <Button variant="link" onClick={() => setMore(more + MORE_AT_A_TIME)}>
            Show {hidden > MORE_AT_A_TIME ? `the next ${MORE_AT_A_TIME}` : 'all'}
          </Button>
        </p>
      )}
    </>
  );
}
