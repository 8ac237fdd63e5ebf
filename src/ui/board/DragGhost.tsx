import type { ReactNode, Ref } from 'react';
import { isPinned } from '../../classroom/team-edits.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { classNames } from '../kit/index.ts';
import { applied } from './actions.ts';
import { useBoard } from './board-state.ts';
import styles from './DragGhost.module.css';
import { HintLines } from './HintMark.tsx';
import { hintFor } from './hints.ts';
import { describeTarget, labelOf } from './words.ts';

/** The held student, and what putting them down here would do. */
export function DragGhost({ ref }: { readonly ref: Ref<HTMLDivElement> }): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const held = useBoard((state) => state.held);
  const over = useBoard((state) => state.over);
  const target = held && over && applied(round, held.student, over) !== round ? over : null;
  const hint = held && target && hintFor(classroom, round, held.student, target);
  const byKeyboard = held?.by === 'keyboard';
  const idle = byKeyboard
    ? 'Arrow keys choose, Space puts down, Escape cancels'
    : 'Drop on a student to swap, or on a team to move';
  return (
    <div
      ref={ref}
      className={classNames(styles.ghost, byKeyboard && styles.docked)}
      hidden={!held}
      data-ghost
      aria-hidden
    >
      {held && (
        <>
          <bdi className={styles.name}>{labelOf(classroom.roster, held.student)}</bdi>
          <span className={target ? styles.action : styles.idle}>
            {target ? describeTarget(target) : idle}
          </span>
          {hint && isPinned(round, held.student) && (
            <span className={styles.idle}>Their pin goes with them</span>
          )}
          {hint && <HintLines hint={hint} />}
        </>
      )}
    </div>
  );
}
