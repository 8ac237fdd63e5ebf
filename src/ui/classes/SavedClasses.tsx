import { Trash2 } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { counted } from '../../classroom/wording.ts';
import { openClass } from '../../store/storage/classes.ts';
import type { ClassSummary } from '../../store/storage/database.ts';
import { useStorage } from '../../store/storage/state.ts';
import { IconButton } from '../kit/index.ts';
import { DeleteClassDialog } from './DeleteClassDialog.tsx';
import { reportingFailure } from './reporting-failure.ts';
import styles from './SavedClasses.module.css';

function detailsOf({ students, rounds, savedAt }: ClassSummary): string {
  if (savedAt === 0) return 'Open it to see what is wrong';
  const when = new Date(savedAt).toLocaleString('en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return `${counted(students, 'student')} · ${counted(rounds, 'round')} · ${when}`;
}

export function SavedClasses(): ReactNode {
  const classes = useStorage((state) => state.classes);
  const [deleting, setDeleting] = useState<ClassSummary | null>(null);
  const headingId = useId();
  if (classes.length === 0) return null;
  return (
    <section className={styles.saved} aria-labelledby={headingId}>
      <div className={styles.head}>
        <h3 id={headingId}>Your classes</h3>
        <p>Saved in this browser only</p>
      </div>
      <ul>
        {classes.map((saved) => (
          <li key={saved.id}>
            <button
              type="button"
              className={styles.open}
              onClick={() =>
                reportingFailure(openClass(saved.id), `“${saved.name}” could not be opened.`)
              }
            >
              <strong>
                <bdi>{saved.name}</bdi>
              </strong>
              <small>{detailsOf(saved)}</small>
            </button>
            <IconButton
              icon={Trash2}
              label={`Delete ${saved.name}`}
              onClick={() => setDeleting(saved)}
            />
          </li>
        ))}
      </ul>
      {deleting && (
        <DeleteClassDialog
          id={deleting.id}
          name={deleting.name}
          onClose={() => setDeleting(null)}
        />
      )}
    </section>
  );
}
