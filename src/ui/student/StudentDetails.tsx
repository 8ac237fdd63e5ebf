import { Check, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { answersIn } from '../../classroom/columns.ts';
import { studentIndex } from '../../classroom/students.ts';
import { fitOf, type Fit } from '../../report/student/fit.ts';
import type { Column, StudentKey } from '../../roster/roster.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import styles from './StudentDetails.module.css';

function Reasons({ team, reasons, unmet, advice }: Fit): ReactNode {
  if (reasons.length + unmet.length === 0 && advice === null) return null;
  return (
    <section>
      <h3>
        {team === null ? (
          'Where they would fit'
        ) : (
          <>
            How they fit in <bdi>{team}</bdi>
          </>
        )}
      </h3>
      {reasons.length + unmet.length > 0 && (
        <ul className={styles.reasons}>
          {unmet.map((sentence) => (
            <li key={sentence}>
              <TriangleAlert size={16} className={styles.unmet} role="img" aria-label="Not met" />
              {sentence}
            </li>
          ))}
          {reasons.map((sentence) => (
            <li key={sentence}>
              <Check size={16} className={styles.met} aria-hidden />
              {sentence}
            </li>
          ))}
        </ul>
      )}
      {advice && <p className={styles.advice}>{advice}</p>}
    </section>
  );
}

function Cell({
  column,
  student,
}: {
  readonly column: Column;
  readonly student: number;
}): ReactNode {
  const answers = column.kind === 'multi' ? answersIn(column.values[student]) : [];
  const text = answers.join(', ') || column.cells[student].trim();
  return (
    <div>
      <dt>
        <bdi>{column.header}</bdi>
      </dt>
      <dd>{text ? <bdi>{text}</bdi> : <span className={styles.blank}>blank</span>}</dd>
    </div>
  );
}

/** Why a student fits where they are, and their row of the roster with the goals' columns first. */
export function StudentDetails({ student }: { readonly student: StudentKey }): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const position = studentIndex(classroom.roster).get(student);
  const fit = useMemo(
    () => (position === undefined ? null : fitOf(classroom, round, position)),
    [classroom, round, position],
  );
  if (position === undefined || !fit) return <p>This student is no longer in the class.</p>;

  const used = new Set(round.goals.map(({ column }) => column));
  const columns = classroom.roster.columns.toSorted(
    (a, b) => Number(used.has(b.header)) - Number(used.has(a.header)),
  );
  return (
    <div className={styles.details}>
      <Reasons {...fit} />
      <section>
        <h3>Their row</h3>
        <dl className={styles.row}>
          {columns.map((column) => (
            <Cell key={column.header} column={column} student={position} />
          ))}
        </dl>
      </section>
    </div>
  );
}
