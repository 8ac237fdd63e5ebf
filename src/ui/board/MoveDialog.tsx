import { useMemo, useState, type ReactNode } from 'react';
import type { Classroom, Round } from '../../classroom/classroom.ts';
import { teamOf } from '../../classroom/team-edits.ts';
import { counted, listed } from '../../classroom/wording.ts';
import { bestChanges } from '../../report/hints.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { Dialog, Tabs, TextField } from '../kit/index.ts';
import { send } from './actions.ts';
import { useBoard, type Target } from './board-state.ts';
import { findStudents } from './find.ts';
import { HintLines } from './HintMark.tsx';
import { hintFor } from './hints.ts';
import styles from './MoveDialog.module.css';
import { labelOf, whereIs } from './words.ts';

const MOST_LISTED = 40;

const TABS = [
  { value: 'student', label: 'Swap with' },
  { value: 'team', label: 'Move to' },
] as const;

type Kind = (typeof TABS)[number]['value'];

const close = (): void => useBoard.setState({ choosing: null });

/** Every other team, or everyone in one, that matches what was typed. */
function matching(
  { roster }: Classroom,
  round: Round,
  student: StudentKey,
  kind: Kind,
  query: string,
): string[] {
  const found = findStudents(roster, query);
  const named = (name: string): boolean => name.toLowerCase().includes(query.trim().toLowerCase());
  const home = teamOf(round, student);
  return round.teams.flatMap((team) => {
    if (team === home) return [];
    const members = named(team.name) ? team.members : team.members.filter((one) => found?.has(one));
    if (kind === 'student') return members;
    return named(team.name) || members.length > 0 ? [team.id] : [];
  });
}

function Choice({
  student,
  target,
}: {
  readonly student: StudentKey;
  readonly target: Target & { id: string };
}): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const name = (key: StudentKey): string => labelOf(classroom.roster, key);
  const team = target.kind === 'team' ? round.teams.find(({ id }) => id === target.id) : undefined;
  const hint = hintFor(classroom, round, student, target);
  const choose = (): void => {
    close();
    send(student, target);
  };
  return (
    <li>
      <button type="button" className={styles.choice} onClick={choose}>
        <span>
          <bdi className={styles.name}>{team?.name ?? name(target.id)}</bdi>{' '}
          <small>
            {team ? listed(team.members.map(name), 'and', 4) : whereIs(round, target.id)}
          </small>
        </span>
        {hint && <HintLines hint={hint} />}
      </button>
    </li>
  );
}

/** Any move or swap without dragging, with the best first. */
export function MoveDialog({
  student,
  kind,
}: {
  readonly student: StudentKey;
  readonly kind: Kind;
}): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const [query, setQuery] = useState('');
  const ranks = useMemo(() => {
    const best = bestChanges(classroom, round, student, 2 * MOST_LISTED);
    return new Map(
      best.map(({ change }, rank) => [change.kind === 'swap' ? change.other : change.team, rank]),
    );
  }, [classroom, round, student]);
  const rankOf = (id: string): number => ranks.get(id) ?? ranks.size;
  const ids = matching(classroom, round, student, kind, query).sort(
    (a, b) => rankOf(a) - rankOf(b),
  );
  const unlisted = ids.length - MOST_LISTED;

  return (
    <Dialog title={`Move or swap ${labelOf(classroom.roster, student)}`} onClose={close}>
      <Tabs
        label="Kind of change"
        tabs={TABS}
        value={kind}
        onChange={(value) => useBoard.setState({ choosing: { student, kind: value } })}
      >
        <TextField
          label="Student or team"
          hideLabel
          placeholder="Type a student or a team"
          value={query}
          onChange={setQuery}
          data-autofocus
        />
        <div className={styles.choices}>
          <ul aria-label="Choices, best first">
            {ids.slice(0, MOST_LISTED).map((id) => (
              <Choice key={id} student={student} target={{ kind, id }} />
            ))}
          </ul>
          <p role="status">
            {ids.length === 0 && 'Nothing in another team matches.'}
            {unlisted > 0 && `Type a name to reach the ${counted(unlisted, 'other')}.`}
          </p>
        </div>
      </Tabs>
    </Dialog>
  );
}
