import { useState, type ComponentProps, type ReactNode } from 'react';
import { counted } from '../../classroom/wording.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { Button } from '../kit/index.ts';
import { useBoard } from './board-state.ts';
import styles from './StudentList.module.css';

const MORE_AT_A_TIME = 200;

interface StudentListProps extends Omit<ComponentProps<'ul'>, 'children'> {
  readonly students: readonly StudentKey[];
  /** How many are listed until more are asked for. */
  readonly most: number;
  /** Key each row by its seat: a search then changes names in place, and nothing flickers. */
  readonly children: (student: StudentKey, seat: number) => ReactNode;
}

export function StudentList({ students, most, children, ...list }: StudentListProps): ReactNode {
  const [more, setMore] = useState(0);
  const limit = most + more;
  const wanted = useBoard((state) => (students.length > limit ? state.wanted?.id : undefined));
  const shown = students.slice(0, limit);
  if (wanted !== undefined && students.includes(wanted, limit)) shown.push(wanted);
  const hidden = students.length - shown.length;
  return (
    <>
      <ul {...list}>{shown.map(children)}</ul>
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
