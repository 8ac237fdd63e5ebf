import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../roster/text.ts';
import { undo, useClassroom, useDocument } from '../../store/document.ts';
import { announce, Button, Dialog, Tabs } from '../kit/index.ts';
import { ColumnsTab } from './ColumnsTab.tsx';
import { FileTab } from './FileTab.tsx';
import { JoinTab } from './JoinTab.tsx';
import styles from './ReadingDialog.module.css';
import { SkippedTab } from './SkippedTab.tsx';
import { StudentsTab } from './StudentsTab.tsx';

const TABS = [
  { value: 'file', label: 'File', Panel: FileTab },
  { value: 'columns', label: 'Columns', Panel: ColumnsTab },
  { value: 'students', label: 'Students', Panel: StudentsTab },
  { value: 'skipped', label: 'Skipped', Panel: SkippedTab },
  { value: 'join', label: 'Join', Panel: JoinTab },
];

interface ReadingDialogProps {
  readonly firstTab: string;
  readonly onClose: () => void;
}

export default function ReadingDialog({ firstTab, onClose }: ReadingDialogProps): ReactNode {
  const { roster } = useClassroom();
  const [tab, setTab] = useState(firstTab);
  const lastStep = useDocument(({ past }) => past.at(-1));
  const [stepAtOpening] = useState(lastStep);
  const { Panel } = TABS.find(({ value }) => value === tab) ?? TABS[0];
  const description = (
    <>
      <bdi>{roster.fileName}</bdi>: {counted(roster.students.length, 'student')},{' '}
      {counted(roster.columns.length, 'column')}
    </>
  );
  const footer = (
    <Button
      variant="ghost"
      icon={Undo2}
      disabled={lastStep === stepAtOpening}
      onClick={() => announce(`Undone: ${undo() ?? 'nothing'}`)}
    >
      Undo
    </Button>
  );
  return (
    <Dialog
      title="How this file was read"
      description={description}
      size="xl"
      footer={footer}
      done
      onClose={onClose}
    >
      <Tabs label="Parts of the file" tabs={TABS} value={tab} onChange={setTab}>
        <div key={tab} className={styles.panel} tabIndex={0}>
          <Panel roster={roster} />
        </div>
      </Tabs>
    </Dialog>
  );
}
