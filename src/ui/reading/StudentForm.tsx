import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { addStudent, cellsOf, editStudent } from '../../roster/edit/row-edits.ts';
import type { Roster } from '../../roster/roster.ts';
import { shortened } from '../../roster/text.ts';
import { announce, Button, Dialog, TextArea, TextField } from '../kit/index.ts';
import { editRoster } from './edit-roster.ts';
import parts from './parts.module.css';

const MOST_SUGGESTED = 50;

interface StudentFormProps {
  readonly roster: Roster;
  /** The student's position; null for a new student. */
  readonly position: number | null;
  readonly onClose: () => void;
}

/** A student's cells, as they stand in the file. */
export function StudentForm({ roster, position, onClose }: StudentFormProps): ReactNode {
  const id = useId();
  const [student] = useState(position === null ? null : roster.students[position]);
  const [initial] = useState(() =>
    position === null ? roster.columns.map(() => '') : cellsOf(roster, position),
  );
  const [cells, setCells] = useState(initial);

  function save(event: SubmitEvent): void {
    event.preventDefault();
    const saved = student
      ? editRoster(`Edit ${student.name}`, (now) => editStudent(now, student.key, cells))
      : editRoster('Add a student', (now) => addStudent(now, cells));
    if (!saved) return;
    announce(student ? 'Saved.' : 'The student was added at the end of the list.');
    onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={id}>
        {student ? 'Save' : 'Add'}
      </Button>
    </>
  );
  const shown = [...roster.columns.entries()].filter(([, { role }]) => role !== 'bookkeeping');
  return (
    <Dialog
      title={student ? `Edit ${student.name}` : 'Add a student'}
      size="lg"
      footer={footer}
      onClose={onClose}
    >
      <form id={id} className={parts.fields} onSubmit={save}>
        {shown.map(([at, { header, kind, levels }], place) => {
          const field = {
            label: shortened(header, 120),
            value: cells[at],
            onChange: (text: string) => setCells(cells.with(at, text)),
            'data-autofocus': place === 0 ? true : undefined,
          };
          // A one-line field would drop the line breaks.
          if (initial[at].includes('\n')) return <TextArea key={header} {...field} />;
          return (
            <div key={header}>
              <TextField {...field} list={`${id}-${at}`} />
              <datalist id={`${id}-${at}`}>
                {kind !== 'multi' &&
                  levels
                    .slice(0, MOST_SUGGESTED)
                    .map((level) => <option key={level} value={level} />)}
              </datalist>
            </div>
          );
        })}
      </form>
    </Dialog>
  );
}
