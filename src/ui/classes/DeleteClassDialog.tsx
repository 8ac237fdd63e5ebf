import type { ReactNode } from 'react';
import { deleteClass } from '../../store/storage/classes.ts';
import { Button, Dialog, toast } from '../kit/index.ts';
import { reportingFailure } from './reporting-failure.ts';

interface DeleteClassDialogProps {
  readonly id: string;
  readonly name: string;
  readonly onClose: () => void;
}

export function DeleteClassDialog({ id, name, onClose }: DeleteClassDialogProps): ReactNode {
  function erase(): void {
    onClose();
    const erased = deleteClass(id).then(() => toast(`Deleted “${name}”.`));
    reportingFailure(erased, `“${name}” could not be deleted.`);
  }
  const footer = (
    <>
      <Button data-autofocus onClick={onClose}>
        Cancel
      </Button>
      <Button variant="danger" onClick={erase}>
        Delete for good
      </Button>
    </>
  );
  return (
    <Dialog title={`Delete “${name}”?`} size="sm" footer={footer} onClose={onClose}>
      Its roster, rules and teams will be erased from this browser. This cannot be undone. Files
      that you have downloaded stay where they are.
    </Dialog>
  );
}
