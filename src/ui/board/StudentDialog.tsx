import { ArrowLeftRight, Pin, PinOff, UserCheck, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPinned, teamOf } from '../../classroom/team-edits.ts';
import type { StudentKey } from '../../roster/roster.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { openStudent } from '../../store/view.ts';
import { Button, Dialog } from '../kit/index.ts';
import { StudentDetails } from '../student/StudentDetails.tsx';
import { pin, send } from './actions.ts';
import { useBoard } from './board-state.ts';
import { labelOf, whereIs } from './words.ts';

const close = (): void => openStudent(null);

export default function StudentDialog({ student }: { readonly student: StudentKey }): ReactNode {
  const { roster } = useClassroom();
  const round = useRound();
  const pinned = isPinned(round, student);
  const absent = round.absent.includes(student);
  const toggleAbsent = (): void => {
    close();
    send(student, { kind: absent ? 'unplaced' : 'absent' });
  };
  const move = (): void => {
    close();
    useBoard.setState({ choosing: { student, kind: 'student' } });
  };
  const footer = (
    <>
      <Button icon={absent ? UserCheck : UserX} onClick={toggleAbsent}>
        {absent ? 'Mark present' : 'Mark absent'}
      </Button>
      {(pinned || teamOf(round, student)) && (
        <Button icon={pinned ? PinOff : Pin} onClick={() => pin(student, !pinned)}>
          {pinned ? 'Unpin' : 'Pin'}
        </Button>
      )}
      {round.teams.length > 0 && (
        <Button variant="primary" icon={ArrowLeftRight} onClick={move}>
          Move or swap
        </Button>
      )}
    </>
  );
  const where = whereIs(round, student);
  const description = where[0].toUpperCase() + where.slice(1);
  return (
    <Dialog
      title={labelOf(roster, student)}
      description={description}
      footer={footer}
      onClose={close}
    >
      <StudentDetails student={student} />
    </Dialog>
  );
}
