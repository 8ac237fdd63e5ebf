import { lazy, use, type ReactNode } from 'react';
import { studentIndex } from '../../classroom/students.ts';
import { useView } from '../../store/view.ts';
import { ErrorBoundary, OnDemand } from '../kit/index.ts';
import { RowContext } from './board-context.ts';
import { useBoard } from './board-state.ts';
import { MoveDialog } from './MoveDialog.tsx';
import { StudentMenu } from './StudentMenu.tsx';

const StudentDialog = lazy(() => import('./StudentDialog.tsx'));

/** The menu and the dialogs about one student. The whole board shares them. */
export function Overlays(): ReactNode {
  const known = studentIndex(use(RowContext).roster);
  const menu = useBoard((state) => state.menu);
  const choosing = useBoard((state) => state.choosing);
  const student = useView((state) => state.student);
  return (
    <ErrorBoundary key={student} name="This student">
      {menu && <StudentMenu key={menu.student} {...menu} />}
      {choosing && <MoveDialog {...choosing} />}
      <OnDemand>
        {student !== null && known.has(student) && <StudentDialog student={student} />}
      </OnDemand>
    </ErrorBoundary>
  );
}
