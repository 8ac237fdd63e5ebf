import { useState, type ReactNode } from 'react';
import { saverOf } from '../../store/storage/autosave.ts';
import { abandon, keepAsCopy, openStored } from '../../store/storage/classes.ts';
import { type Unreadable, type Unsaved, useStorage } from '../../store/storage/state.ts';
import { Button, Notice } from '../kit/index.ts';
import { DeleteClassDialog } from './DeleteClassDialog.tsx';
import { reportingFailure } from './reporting-failure.ts';
import { downloadClassFile, saveToFile } from './save-class-file.ts';

function action(label: string, run: () => void): ReactNode {
  return (
    <Button key={label} size="sm" onClick={run}>
      {label}
    </Button>
  );
}

const STORE_FAULTS = {
  full: 'This browser’s storage is full. Delete a class or free some disk space.',
  blocked: 'This browser is blocking storage. Allow this site to keep data.',
};

function UnsavedNotice({ classroom, trouble }: Unsaved): ReactNode {
  const { id, name } = classroom;
  const step = (run: (id: string) => Promise<unknown>) => () =>
    reportingFailure(run(id), 'That did not work.');
  if (trouble === 'changed' || trouble === 'deleted') {
    const actions = [
      action('Keep mine as a copy', step(keepAsCopy)),
      trouble === 'changed'
        ? action('Use the other tab’s', step(openStored))
        : action('Delete it here too', step(abandon)),
    ];
    return (
      <Notice tone="bad" title={`“${name}” was ${trouble} in another tab`} actions={actions}>
        Nothing was overwritten. Your changes here are not saved until you choose.
      </Notice>
    );
  }
  const actions = [
    action('Save to a file', () => saveToFile(saverOf(id)?.classroom ?? classroom)),
    action('Try again', () => void saverOf(id)?.save()),
  ];
  return (
    <Notice tone="bad" title={`“${name}” is not being saved`} actions={actions}>
      {STORE_FAULTS[trouble]} Until then, save it to a file before you close this tab.
    </Notice>
  );
}

function UnreadableNotice({ id, name, cause, contents }: Unreadable): ReactNode {
  const [deleting, setDeleting] = useState(false);
  const actions = [
    action('Download what is stored', () => downloadClassFile(name, JSON.stringify(contents))),
    action('Delete…', () => setDeleting(true)),
  ];
  return (
    <>
      <Notice
        tone="bad"
        title={`“${name}” could not be opened`}
        actions={actions}
        onDismiss={() => useStorage.setState({ unreadable: null })}
      >
        {cause} It has been left as it is.
      </Notice>
      {deleting && <DeleteClassDialog id={id} name={name} onClose={() => setDeleting(false)} />}
    </>
  );
}

export function StorageNotices(): ReactNode {
  const { unsaved, unreadable, blocked } = useStorage();
  return (
    <>
      {blocked && unsaved.length === 0 && (
        <Notice tone="warn" title="Classes cannot be saved in this browser">
          It is blocking storage. Everything else works, and you can save a class to a file.
        </Notice>
      )}
      {unsaved.map((each) => (
        <UnsavedNotice key={each.classroom.id} {...each} />
      ))}
      {unreadable && <UnreadableNotice {...unreadable} />}
    </>
  );
}
