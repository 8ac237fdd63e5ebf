import {
  ArrowLeftRight,
  ArrowRight,
  CircleUserRound,
  List,
  Pin,
  PinOff,
  UserCheck,
  UserMinus,
  UserX,
} from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { isPinned, teamOf } from '../../classroom/team-edits.ts';
import { bestChanges } from '../../report/hints.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { openStudent } from '../../store/view.ts';
import { MenuGroup, MenuItem, MenuSeparator } from '../kit/index.ts';
import { Popup } from '../kit/Popup.tsx';
import { pin, send } from './actions.ts';
import { useBoard, type Target } from './board-state.ts';
import { HintLines } from './HintMark.tsx';
import { describeTarget, labelOf } from './words.ts';

const BEST_LISTED = 3;

interface StudentProps {
  readonly student: StudentKey;
}

function BestChanges({ student }: StudentProps): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const best = useMemo(
    () => bestChanges(classroom, round, student, BEST_LISTED),
    [classroom, round, student],
  );
  if (best.length === 0) return null;
  return (
    <MenuGroup label="Best first">
      {best.map(({ change, hint }, rank) => {
        const swap = change.kind === 'swap';
        const target: Target = swap
          ? { kind: 'student', id: change.other }
          : { kind: 'team', id: change.team };
        const team = swap && teamOf(round, change.other);
        return (
          <MenuItem
            key={rank}
            icon={swap ? ArrowLeftRight : ArrowRight}
            hint={<HintLines hint={hint} most={1} />}
            onSelect={() => send(student, target)}
          >
            {describeTarget(target)}
            {team && ` (${team.name})`}
          </MenuItem>
        );
      })}
    </MenuGroup>
  );
}

function Whereabouts({ student }: StudentProps): ReactNode {
  const round = useRound();
  const team = teamOf(round, student);
  const pinned = isPinned(round, student);
  const absent = round.absent.includes(student);
  return (
    <>
      {(pinned || team) && (
        <MenuItem icon={pinned ? PinOff : Pin} onSelect={() => pin(student, !pinned)}>
          {pinned ? 'Unpin' : `Pin to ${team?.name ?? ''}`}
        </MenuItem>
      )}
      {team && (
        <MenuItem icon={UserMinus} onSelect={() => send(student, { kind: 'unplaced' })}>
          Leave unplaced
        </MenuItem>
      )}
      <MenuItem
        icon={absent ? UserCheck : UserX}
        onSelect={() => send(student, { kind: absent ? 'unplaced' : 'absent' })}
      >
        {absent ? 'Mark present' : 'Mark absent'}
      </MenuItem>
    </>
  );
}

const close = (): void => useBoard.setState({ menu: null });

/** "Move to / Swap with", and all else that can be done with one student. */
export function StudentMenu({
  student,
  anchor,
}: StudentProps & { readonly anchor: HTMLElement }): ReactNode {
  const { roster } = useClassroom();
  const formed = useRound().teams.length > 0;
  const choose = (kind: 'team' | 'student') => () =>
    useBoard.setState({ choosing: { student, kind } });
  return (
    <Popup anchor={anchor} label={`Move or swap ${labelOf(roster, student)}`} onClose={close}>
      {formed && (
        <>
          <BestChanges student={student} />
          <MenuItem icon={List} onSelect={choose('student')}>
            Swap with…
          </MenuItem>
          <MenuItem icon={ArrowRight} onSelect={choose('team')}>
            Move to…
          </MenuItem>
          <MenuSeparator />
        </>
      )}
      <Whereabouts student={student} />
      <MenuItem icon={CircleUserRound} onSelect={() => openStudent(student)}>
        Details
      </MenuItem>
    </Popup>
  );
}
