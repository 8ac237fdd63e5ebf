import { X } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { findStudents } from '../../../classroom/names/find-students.ts';
import { positionsOf, studentLabels } from '../../../classroom/students.ts';
import type { StudentKey } from '../../../roster/roster.ts';
import { useClassroom } from '../../../store/document.ts';
import { announce, IconButton, TextField } from '../../kit/index.ts';
import styles from './StudentPicker.module.css';

const MOST_OPTIONS = 6;

interface StudentPickerProps {
  readonly label: string;
  readonly chosen: readonly StudentKey[];
  readonly onChange: (chosen: StudentKey[]) => void;
}

/** A type-ahead whose suggestions stay in view, so that it works by pointing too. */
export function StudentPicker({ label, chosen, onChange }: StudentPickerProps): ReactNode {
  const { roster } = useClassroom();
  const labels = studentLabels(roster);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState<number | null>(null);
  useEffect(() => input.current?.focus(), []);

  const picked = positionsOf(roster, chosen);
  const options = findStudents(roster, query, MOST_OPTIONS + picked.length)
    .filter((student) => !picked.includes(student))
    .slice(0, MOST_OPTIONS);
  const activeStudent = active === null ? undefined : options.at(active);

  function type(text: string): void {
    setQuery(text);
    setActive(text.trim() ? 0 : null);
  }

  function pick(student: number): void {
    onChange([...chosen, roster.students[student].key]);
    announce(`Added ${labels[student]}`);
    type('');
  }

  function drop(student: number): void {
    onChange(chosen.filter((key) => key !== roster.students[student].key));
    input.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const last = options.length - 1;
    if (event.key === 'ArrowDown') setActive(active === null || active >= last ? 0 : active + 1);
    else if (event.key === 'ArrowUp') setActive(active ? active - 1 : Math.max(0, last));
    else if (event.key === 'Enter' && activeStudent !== undefined) pick(activeStudent);
    else if (event.key === 'Escape' && query) type('');
    else return;
    event.preventDefault();
  }

  return (
    <div className={styles.picker}>
      <TextField
        ref={input}
        label={label}
        placeholder="Type a name, id or email"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={id}
        aria-activedescendant={activeStudent === undefined ? undefined : `${id}-${activeStudent}`}
        value={query}
        onChange={type}
        onKeyDown={onKeyDown}
      />
      <div className={styles.options}>
        <ul id={id} role="listbox" aria-label="Suggestions" hidden={options.length === 0}>
          {options.map((student) => (
            <li
              key={student}
              id={`${id}-${student}`}
              role="option"
              aria-selected={student === activeStudent}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => pick(student)}
            >
              <bdi>{labels[student]}</bdi>
            </li>
          ))}
        </ul>
        <p role="status">{options.length === 0 && 'No other student matches.'}</p>
      </div>
      {picked.length === 0 && <p className={styles.nobody}>Nobody is chosen yet.</p>}
      <ul className={styles.chips} aria-label="Chosen students" hidden={picked.length === 0}>
        {picked.map((student) => (
          <li key={student}>
            <bdi>{labels[student]}</bdi>
            <IconButton
              icon={X}
              size="sm"
              label={`Remove ${labels[student]}`}
              onClick={() => drop(student)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
