import { Check, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { accountOf } from '../../roster/account.ts';
import type { Note, Roster } from '../../roster/roster.ts';
import { Notice, Paged } from '../kit/index.ts';
import { replaceRoster } from './edit-roster.ts';
import { FileOptions } from './FileOptions.tsx';
import styles from './FileTab.module.css';
import parts from './parts.module.css';

function Notes({
  title,
  notes,
}: {
  readonly title: string;
  readonly notes: readonly Note[];
}): ReactNode {
  if (notes.length === 0) return null;
  return (
    <section className={parts.stack}>
      <h3>{title}</h3>
      <Paged items={notes} name={`notes: ${title}`}>
        {(shown) => (
          <ul className={styles.notes}>
            {shown.map(({ text, doubt }, at) => (
              <li key={at} className={doubt ? styles.doubt : undefined}>
                {doubt ? <TriangleAlert size={15} aria-hidden /> : <Check size={15} aria-hidden />}
                <span>{text}</span>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </section>
  );
}

export function FileTab({ roster }: { readonly roster: Roster }): ReactNode {
  const account = useMemo(() => accountOf(roster), [roster]);
  return (
    <>
      <FileOptions
        roster={roster}
        onRead={(read) => replaceRoster('Read the file another way', roster, read)}
      />
      {account.length === 0 && (
        <Notice tone="good">
          Every row under the header is a student, and nothing was in doubt.
        </Notice>
      )}
      <Notes title="To check" notes={account.filter((note) => note.doubt)} />
      <Notes title="What Motley did" notes={account.filter((note) => !note.doubt)} />
    </>
  );
}
