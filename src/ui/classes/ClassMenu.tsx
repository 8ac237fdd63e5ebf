import { FilePlus2, FolderOpen, Pencil, Plus, RefreshCw, Save, Trash2 } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { counted } from '../../classroom/wording.ts';
import { editClassroom, getClassroom, openClassroom, useClassroom } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { openClass } from '../../store/storage/classes.ts';
import { useStorage } from '../../store/storage/state.ts';
import { openReading } from '../../store/view.ts';
import {
  chooseFile,
  Menu,
  MenuGroup,
  MenuItem,
  MenuSeparator,
  OnDemand,
  PromptDialog,
} from '../kit/index.ts';
import { DeleteClassDialog } from './DeleteClassDialog.tsx';
import { openClassFile } from './open-class-file.ts';
import { reportingFailure } from './reporting-failure.ts';
import { saveToFile } from './save-class-file.ts';

const UpdateRosterDialog = lazy(() => import('./UpdateRosterDialog.tsx'));

function OtherClasses({ openId }: { readonly openId: string }): ReactNode {
  const others = useStorage(({ classes }) => classes).filter(({ id }) => id !== openId);
  if (others.length === 0) return null;
  return (
    <>
      <MenuSeparator />
      <MenuGroup label="Switch to">
        {others.map(({ id, name, students }) => (
          <MenuItem
            key={id}
            hint={counted(students, 'student')}
            onSelect={() => reportingFailure(openClass(id), `“${name}” could not be opened.`)}
          >
            <bdi>{name}</bdi>
          </MenuItem>
        ))}
      </MenuGroup>
    </>
  );
}

function save(): void {
  stopSearch();
  saveToFile(getClassroom());
}

function rename(name: string): void {
  editClassroom('Rename the class', (now) => (now.name === name ? now : { ...now, name }));
}

export function ClassMenu(): ReactNode {
  const { id, name } = useClassroom();
  const [dialog, setDialog] = useState<'update' | 'rename' | 'delete' | null>(null);
  const close = (): void => setDialog(null);
  function update(): void {
    stopSearch();
    setDialog('update');
  }
  return (
    <>
      <Menu label="Class" variant="ghost" text={name}>
        <MenuItem icon={RefreshCw} hint="When students join or leave" onSelect={update}>
          Update the roster…
        </MenuItem>
        <MenuItem
          icon={FilePlus2}
          hint="Or any second file’s columns"
          onSelect={() => openReading('join')}
        >
          Add survey answers…
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
          Rename the class…
        </MenuItem>
        <MenuItem icon={Save} hint="For a backup, or another computer" onSelect={save}>
          Save to a file
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => setDialog('delete')}>
          Delete the class…
        </MenuItem>
        <MenuSeparator />
        <MenuItem
          icon={Plus}
          hint="This one stays in your list"
          onSelect={() => openClassroom(null)}
        >
          New class
        </MenuItem>
        <MenuItem
          icon={FolderOpen}
          onSelect={() => chooseFile((file) => void openClassFile(file), '.json')}
        >
          Open a saved file…
        </MenuItem>
        <OtherClasses openId={id} />
      </Menu>
      {dialog === 'rename' && (
        <PromptDialog
          title="Rename the class"
          label="Name"
          initial={name}
          action="Rename"
          onSubmit={rename}
          onClose={close}
        />
      )}
      {dialog === 'delete' && <DeleteClassDialog id={id} name={name} onClose={close} />}
      <OnDemand>{dialog === 'update' && <UpdateRosterDialog onClose={close} />}</OnDemand>
    </>
  );
}
