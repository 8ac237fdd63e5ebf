import { Pencil, UserMinus, UserPlus } from 'lucide-react';
import { useDeferredValue, useMemo, useRef, useState, type ReactNode } from 'react';
import { leaveOut } from '../../roster/edit/row-edits.ts';
import type { Column, Roster, Student } from '../../roster/roster.ts';
import { shortened } from '../../roster/text.ts';
import { findStudents } from '../board/find.ts';
import { announce, Button, IconButton, Paged, TextField } from '../kit/index.ts';
import { editRoster } from './edit-roster.ts';
import parts from './parts.module.css';
import { StudentForm } from './StudentForm.tsx';
import styles from './StudentsTab.module.css';

const MOST_COLUMNS = 30;

function matchingRows(roster: Roster, query: string): number[] {
  const found = findStudents(roster, query);
  return roster.students.flatMap(({ key }, at) => (!found || found.has(key) ? at : []));
}

function Cell({ column, at }: { readonly column: Column; readonly at: number }): ReactNode {
  const value = column.values[at];
  if (value !== null) return <td dir="auto">{shortened([value].flat().join(', '), 40)}</td>;
  const text = column.cells[at].trim();
  return <td className={styles.missing}>{text && `${shortened(text, 20)} (missing)`}</td>;
}

export function StudentsTab({ roster }: { readonly roster: Roster }): ReactNode {
  const [query, setQuery] = useState('');
  const [editing, setEditing] = useState<{ position: number | null } | null>(null);
  const table = useRef<HTMLDivElement>(null);
  const sought = useDeferredValue(query);
  const found = useMemo(() => matchingRows(roster, sought), [roster, sought]);
  const attributes = roster.columns.filter(
    ({ kind, role }) => kind !== 'name' && role !== 'bookkeeping',
  );
  const columns = attributes.slice(0, MOST_COLUMNS);

  function leave({ key, name }: Student): void {
    if (!editRoster(`Leave out ${name}`, (now) => leaveOut(now, [key]))) return;
    announce(`${name} is left out. You can put them back under “Skipped”.`);
    table.current?.focus();
  }

  const row = (at: number): ReactNode => {
    const student = roster.students[at];
    return (
      <tr key={student.key}>
        <th scope="row">
          <div className={styles.student}>
            <bdi>{student.name}</bdi>
            <IconButton
              icon={Pencil}
              size="sm"
              label={`Edit ${student.name}`}
              onClick={() => setEditing({ position: at })}
            />
            <IconButton
              icon={UserMinus}
              size="sm"
              label={`Leave out ${student.name}`}
              onClick={() => leave(student)}
            />
          </div>
        </th>
        {columns.map((column) => (
          <Cell key={column.header} column={column} at={at} />
        ))}
      </tr>
    );
  };

  return (
    <div className={parts.stack}>
      <div className={parts.bar}>
        <TextField
          label="Find by name, id or email"
          hideLabel
          placeholder="Find by name, id or email"
          type="search"
          className={parts.control}
          value={query}
          onChange={setQuery}
        />
        <Button icon={UserPlus} onClick={() => setEditing({ position: null })}>
          Add a student
        </Button>
      </div>
      <Paged key={sought} items={found} name="students">
        {(shown) => (
          <div
            ref={table}
            className={styles.scroller}
            role="region"
            aria-label="Values as they were read"
            tabIndex={0}
          >
            <table>
              <thead>
                <tr>
                  <th scope="col">Student</th>
                  {columns.map(({ header }) => (
                    <th key={header} scope="col" title={header} dir="auto">
                      {shortened(header, 28)}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>{shown.map(row)}</tbody>
            </table>
          </div>
        )}
      </Paged>
      {found.length === 0 && <p className={parts.muted}>Nobody matches that.</p>}
      {attributes.length > MOST_COLUMNS && (
        <p className={parts.muted}>
          These are the first {MOST_COLUMNS} columns. Edit a student to see them all.
        </p>
      )}
      {editing && (
        <StudentForm roster={roster} position={editing.position} onClose={() => setEditing(null)} />
      )}
    </div>
  );
}
