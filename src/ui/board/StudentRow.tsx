import { Ellipsis, Pin, TriangleAlert } from 'lucide-react';
import { memo, use, useRef, type MouseEvent, type ReactNode } from 'react';
import { studentIndex, studentLabels } from '../../classroom/students.ts';
import type { Hint } from '../../report/hints.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { stopSearch } from '../../store/search.ts';
import { openStudent } from '../../store/view.ts';
import { classNames, IconButton, Marker } from '../kit/index.ts';
import { openMenu, putDown } from './actions.ts';
import { RowContext } from './board-context.ts';
import { isTarget, targetAt, useBoard } from './board-state.ts';
import { valueText, type Colouring } from './colouring.ts';
import { HintMark } from './HintMark.tsx';
import { hintText } from './hints.ts';
import styles from './StudentRow.module.css';
import { useWanted } from './use-wanted.ts';

const MOST_MARKERS = 5;

interface StudentRowProps {
  readonly student: StudentKey;
  /** What swapping with the held student would do. */
  readonly hint?: Hint | null;
  /** The unmet rules that concern this student. */
  readonly trouble?: string;
}

function Markers({
  colouring,
  at,
}: {
  readonly colouring: Colouring;
  readonly at: number;
}): ReactNode {
  const markers = colouring.markersOf(at).slice(0, MOST_MARKERS);
  return (
    <span className={styles.markers}>
      {markers.length === 0 && <Marker index={null} />}
      {markers.map((index) => (
        <Marker key={index} index={index} />
      ))}
    </span>
  );
}

function open(student: StudentKey, { currentTarget }: MouseEvent): void {
  // A screen reader turns Space and Enter into a click.
  if (useBoard.getState().held) {
    putDown(targetAt(currentTarget));
    return;
  }
  stopSearch();
  openStudent(student);
}

export const StudentRow = memo(function StudentRow(props: StudentRowProps): ReactNode {
  const { student, hint, trouble } = props;
  const { roster, colouring, pinned, found } = use(RowContext);
  const button = useRef<HTMLButtonElement>(null);
  const wanted = useWanted(student, button);
  const state = useBoard(({ held, over, moved }) => {
    if (held?.student === student) return styles.held;
    if (isTarget(over, 'student', student)) return styles.over;
    return moved.includes(student) && styles.moved;
  });
  const at = studentIndex(roster).get(student) ?? -1;
  const label = studentLabels(roster)[at];
  const value =
    colouring &&
    `${colouring.column.header}: ${valueText(colouring.column.values[at]) || 'no answer'}`;
  const notes = hint ? [hintText(hint)] : [value, pinned.has(student) && 'Pinned', trouble];
  const about = notes.filter(Boolean).join('. ') || undefined;
  const match = found?.has(student) && classNames(styles.found, wanted && styles.current);

  return (
    <div
      className={classNames(styles.row, state, match)}
      onContextMenu={(event) => {
        if (event.defaultPrevented || !button.current) return;
        event.preventDefault();
        openMenu(student, button.current);
      }}
    >
      <button
        ref={button}
        type="button"
        className={styles.main}
        title={[label, about].join('\n').trim()}
        aria-description={about}
        data-stop
        onClick={(event) => open(student, event)}
      >
        {colouring && <Markers colouring={colouring} at={at} />}
        <span className={styles.name}>{label}</span>
        {pinned.has(student) && <Pin size={13} className={styles.pin} aria-hidden />}
        {trouble && <TriangleAlert size={13} className={styles.trouble} aria-hidden />}
      </button>
      {hint ? (
        <HintMark hint={hint} />
      ) : (
        <IconButton
          icon={Ellipsis}
          label={`Move or swap ${label}`}
          size="sm"
          aria-haspopup="menu"
          className={styles.more}
          onClick={(event) => openMenu(student, event.currentTarget)}
        />
      )}
    </div>
  );
});
