import { memo, useId, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { classNames } from '../kit/index.ts';
import { putDown } from './actions.ts';
import { isTarget, useBoard } from './board-state.ts';
import { HintLines } from './HintMark.tsx';
import { StudentList } from './StudentList.tsx';
import { StudentRow } from './StudentRow.tsx';
import styles from './TeamCard.module.css';
import { TeamHead } from './TeamHead.tsx';
import { useNear } from './use-near.ts';
import { useTeamNotes, type TeamNotes } from './use-team-notes.ts';
import { useWanted } from './use-wanted.ts';

/** On a narrow card the column's name gives way, since a figure that is cut short misleads. */
function Fact({ text }: { readonly text: string }): ReactNode {
  const cut = Math.max(0, text.lastIndexOf(': '));
  return (
    <span className={styles.fact} title={text}>
      <bdi>{text.slice(0, cut)}</bdi>
      <span>{text.slice(cut)}</span>
    </span>
  );
}

/** The team's make-up, or while a student is held, what moving them here would do. */
function Foot({
  team,
  notes: { facts, move },
}: {
  readonly team: Team;
  readonly notes: TeamNotes;
}): ReactNode {
  if (move) {
    return (
      <button
        type="button"
        className={styles.slot}
        data-stop
        onClick={() => putDown({ kind: 'team', id: team.id })}
      >
        <bdi className={styles.invitation}>Move to {team.name}</bdi>
        <HintLines hint={move} most={1} />
      </button>
    );
  }
  return (
    <p className={styles.facts}>
      {team.members.length === 0 && 'Drag students here, or form teams again.'}
      {facts.map((fact, line) => (
        <Fact key={line} text={fact} />
      ))}
    </p>
  );
}

interface TeamCardProps {
  readonly team: Team;
  readonly position: number;
  /** How many students to list at first. */
  readonly most: number;
  /** Otherwise the card holds only names while it is out of view. */
  readonly inFull?: boolean;
  /** Lets the browser skip the card's layout while it is out of view. */
  readonly asleep?: boolean;
}

export const TeamCard = memo(function TeamCard(props: TeamCardProps): ReactNode {
  const { team, position, most, inFull = false, asleep } = props;
  const card = useRef<HTMLDivElement>(null);
  const nameId = useId();
  const inView = useNear(card);
  const sought = useBoard(({ wanted }) => wanted !== null && team.members.includes(wanted.id));
  const over = useBoard((state) => isTarget(state.over, 'team', team.id));
  const notes = useTeamNotes(team, position, inFull || inView || sought);
  useWanted(team.id, card);
  const row = (student: StudentKey, seat: number): ReactNode => (
    <StudentRow
      student={student}
      hint={notes?.swaps[seat]}
      trouble={notes?.unmetFor.get(student)?.join(' ')}
    />
  );
  const look = classNames(
    styles.card,
    team.locked && styles.locked,
    notes?.move && classNames(styles.target, over && styles.over),
    !notes && classNames(styles.sketch, asleep && styles.asleep),
  );

  return (
    <div
      ref={card}
      className={look}
      style={{ '--seats': team.members.length } as CSSProperties}
      tabIndex={-1}
      data-team={team.id}
    >
      <div className={styles.head}>
        <h3 id={nameId} title={team.name}>
          {team.name}
        </h3>
        {notes && <TeamHead team={team} unmet={notes.unmet} />}
      </div>
      <StudentList
        students={team.members}
        most={most}
        row={notes?.rowsInFull ? row : undefined}
        aria-labelledby={nameId}
        className={styles.members}
      />
      {notes && <Foot team={team} notes={notes} />}
    </div>
  );
});
