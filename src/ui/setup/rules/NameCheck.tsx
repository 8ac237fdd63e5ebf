import { useState, type ReactNode } from 'react';
import { studentIndex, studentLabels } from '../../../classroom/students.ts';
import { useClassroom } from '../../../store/document.ts';
import { Select } from '../../kit/index.ts';
import styles from './RuleDialog.module.css';
import { StudentPicker } from './StudentPicker.tsx';

interface NameCheckProps {
  readonly typed: string;
  readonly detail?: string;
  readonly candidates: readonly number[];
  /** Who is meant: null for nobody, and undefined while that is unsettled. */
  readonly student: number | null | undefined;
  readonly onChange: (student: number | null) => void;
}

/** Asks who a typed name means. */
export function NameCheck({
  typed,
  detail,
  candidates,
  student,
  onChange,
}: NameCheckProps): ReactNode {
  const { roster } = useClassroom();
  const [searching, setSearching] = useState(false);
  const labels = studentLabels(roster);
  const students = new Set(typeof student === 'number' ? [...candidates, student] : candidates);
  const prompt = candidates.length > 0 ? `Is it ${labels[candidates[0]]}?` : 'No match found';
  const options = [
    ...(student === undefined ? [{ value: 'unsettled', label: prompt, disabled: true }] : []),
    ...Array.from(students, (at) => ({ value: String(at), label: labels[at] })),
    { value: 'search', label: 'Someone else…' },
    { value: 'nobody', label: 'Nobody in this class' },
  ];
  const settled = student === undefined ? 'unsettled' : String(student ?? 'nobody');

  function choose(value: string): void {
    setSearching(value === 'search');
    if (value !== 'search') onChange(value === 'nobody' ? null : Number(value));
  }

  return (
    <li className={styles.list}>
      <div className={styles.pair}>
        <p>
          “<bdi>{typed}</bdi>” <span className={styles.aside}>{detail}</span>
        </p>
        <Select
          label={`Who is “${typed}”?`}
          hideLabel
          size="sm"
          options={options}
          value={searching ? 'search' : settled}
          onChange={choose}
        />
      </div>
      {searching && (
        <StudentPicker
          label={`Find “${typed}”`}
          chosen={[]}
          onChange={([key]) => choose(String(studentIndex(roster).get(key)))}
        />
      )}
    </li>
  );
}
