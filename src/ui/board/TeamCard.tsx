import { TriangleAlert } from 'lucide-react';
import { memo, useId, useMemo, useRef, type ReactNode } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { rangeText } from '../../classroom/sizes/team-count.ts';
import { counted } from '../../classroom/wording.ts';
import { Badge, classes } from '../kit/index.ts';
import { putDown } from './actions.ts';
import { isTarget, useBoard } from './board-state.ts';
import { HintLines } from './HintMark.tsx';
import { StudentList } from './StudentList.tsx';
import { StudentRow } from './StudentRow.tsx';
import styles from './TeamCard.module.css';
import { TeamTools } from './TeamTools.tsx';
import { useNear } from './use-near.ts';
import { useTeamNotes } from './use-team-notes.ts';
import { useWanted } from './use-wanted.ts';

/** So many cards start as if in view, before the browser has said which are. */
const FIRST_SCREEN = 12;
/** Each hint costs two teams' work, so in a huge team only the one under the pointer gets one. */
const MOST_HINTED = 40;

function Headcount({ team: { members, size } }: { readonly team: Team }): ReactNode {
  const { length } = members;
  const fault = length > size.max ? 'too many' : length < size.min ? 'too few' : null;
  return (
    <span
      className={styles.count}
      title={`${counted(length, 'student')}, in a team meant for ${rangeText(size)}`}
    >
      {fault ? (
        <Badge tone="warn">
          {length}, {fault}
        </Badge>
      ) : (
        length
      )}
    </span>
  );
}

interface TeamCardProps {
  readonly team: Team;
  readonly position: number;
  /** How many students to list at first. */
  readonly most: number;
}

export const TeamCard = memo(function TeamCard({ team, position, most }: TeamCardProps): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const nameId = useId();
  const near = useNear(card, position < FIRST_SCREEN);
  const { facts, unmet, unmetFor, hintAt } = useTeamNotes(team, position, near);
  const over = useBoard((state) => isTarget(state.over, 'team', team.id));
  useWanted(team.id, card);
  const move = useMemo(() => hintAt({ kind: 'team', id: team.id }), [hintAt, team]);
  const swaps = useMemo(
    () =>
      team.members.length > MOST_HINTED
        ? []
        : team.members.map((id) => hintAt({ kind: 'student', id })),
    [hintAt, team],
  );

  return (
    <div
      ref={card}
      className={classes(styles.card, team.locked && styles.locked, over && move && styles.over)}
      tabIndex={-1}
      data-team={team.id}
    >
      <div className={styles.head}>
        <h3 id={nameId} title={team.name}>
          {team.name}
        </h3>
        <Headcount team={team} />
        {unmet.length > 0 && (
          <span
            role="img"
            className={styles.unmet}
            aria-label={unmet.join(' ')}
            title={unmet.join('\n')}
          >
            <TriangleAlert size={15} aria-hidden />
          </span>
        )}
        {near && <TeamTools team={team} />}
      </div>
      <StudentList
        students={team.members}
        most={most}
        aria-labelledby={nameId}
        className={styles.members}
      >
        {(student, seat) => (
          <StudentRow
            key={seat}
            student={student}
            near={near}
            hint={swaps[seat]}
            trouble={unmetFor.get(student)?.join(' ')}
          />
        )}
      </StudentList>
      {move ? (
        <button
          type="button"
          className={styles.slot}
          data-stop
          onClick={() => putDown({ kind: 'team', id: team.id })}
        >
          <span className="visually-hidden">Move to {team.name}: </span>
          <HintLines hint={move} most={1} />
        </button>
      ) : (
        <p className={styles.facts}>
          {near && team.members.length === 0 && 'Drag students here, or form teams again.'}
          {facts.map((fact) => (
            <bdi key={fact}>{fact}</bdi>
          ))}
        </p>
      )}
    </div>
  );
});
