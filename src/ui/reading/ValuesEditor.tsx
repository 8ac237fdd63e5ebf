import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { mergeValues, setOrder, unmergeValue } from '../../roster/edit/column-edits.ts';
import type { Column } from '../../roster/roster.ts';
import { tally } from '../../roster/tally.ts';
import { counted, shortened } from '../../roster/text.ts';
import { announce, Button, IconButton, Paged, Select } from '../kit/index.ts';
import { editRoster } from './edit-roster.ts';
import parts from './parts.module.css';
import styles from './ValuesEditor.module.css';

const MOST_OFFERED = 1000;

function MergeForm({ column: { header, levels } }: { readonly column: Column }): ReactNode {
  const [picked, setPicked] = useState({ from: '', into: '' });
  const [from, into] = [picked.from, picked.into].map((level) =>
    levels.includes(level) ? level : '',
  );
  const options = [
    { value: '', label: 'Choose a value' },
    ...levels.slice(0, MOST_OFFERED).map((value) => ({ value, label: shortened(value) })),
  ];
  function merge(): void {
    if (editRoster('Merge values', (roster) => mergeValues(roster, header, from, into)))
      announce(`${from} is now read as ${into}.`);
  }
  return (
    <div className={styles.merge}>
      <Select
        label="Read this value"
        size="sm"
        className={parts.control}
        value={from}
        options={options}
        onChange={(value) => setPicked({ from: value, into })}
      />
      <Select
        label="as this one"
        size="sm"
        className={parts.control}
        value={into}
        options={options}
        onChange={(value) => setPicked({ from, into: value })}
      />
      <Button size="sm" disabled={!from || !into || from === into} onClick={merge}>
        Merge
      </Button>
    </div>
  );
}

/** Orders and merges a column's values. */
export function ValuesEditor({ column }: { readonly column: Column }): ReactNode {
  const { header, kind, levels, values, choices } = column;
  const counts = useMemo(() => tally(values.flat()), [values]);

  function move(level: string, step: number): void {
    const from = levels.indexOf(level);
    // The buttons at the ends stay enabled, so that the focus is not lost on reaching one.
    if (from + step < 0 || from + step >= levels.length) return;
    const order = levels.toSpliced(from, 1).toSpliced(from + step, 0, level);
    editRoster('Change the order of values', (roster) => setOrder(roster, header, order));
    announce(`${level} is ${from + step + 1} of ${levels.length}.`);
  }

  return (
    <div role="group" aria-label={`Values of ${header}`} className={styles.editor}>
      {kind === 'ordered' && <p className={parts.muted}>From lowest to highest</p>}
      <Paged items={levels} name="values" size={20}>
        {(shown) => (
          <ol>
            {shown.map((level) => (
              <li key={level} className={styles.value}>
                <bdi>{level}</bdi>
                <span className={styles.count}>{counted(counts.get(level) ?? 0, 'student')}</span>
                {kind === 'ordered' && (
                  <>
                    <IconButton
                      icon={ArrowUp}
                      size="sm"
                      label={`Move ${level} up`}
                      onClick={() => move(level, -1)}
                    />
                    <IconButton
                      icon={ArrowDown}
                      size="sm"
                      label={`Move ${level} down`}
                      onClick={() => move(level, 1)}
                    />
                  </>
                )}
              </li>
            ))}
          </ol>
        )}
      </Paged>
      {choices?.merges?.map(({ from, into }) => (
        <p key={from} className={parts.muted}>
          “<bdi>{from}</bdi>” is read as “<bdi>{into}</bdi>”.{' '}
          <Button
            variant="link"
            size="sm"
            aria-label={`Separate ${from}`}
            onClick={() =>
              editRoster('Separate values', (roster) => unmergeValue(roster, header, from))
            }
          >
            Separate
          </Button>
        </p>
      ))}
      {levels.length > 1 && <MergeForm column={column} />}
    </div>
  );
}
