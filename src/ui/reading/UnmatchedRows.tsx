import { distance } from 'fastest-levenshtein';
import type { ReactNode } from 'react';
import { studentLabels } from '../../classroom/students.ts';
import type { Roster } from '../../roster/roster.ts';
import { counted, plainWords } from '../../roster/text.ts';
import { Button, Paged, Select, type Option } from '../kit/index.ts';
import parts from './parts.module.css';

/** For a row of the second file: a student's position, or a new student. Others are left out. */
export type Verdicts = ReadonlyMap<number, number | 'add'>;

const MOST_COMPARED = 2000;
const MOST_OFFERED = 200;

interface UnmatchedRowsProps {
  readonly roster: Roster;
  readonly other: Roster;
  readonly rows: readonly number[];
  /** The students who have no row yet. */
  readonly free: readonly number[];
  readonly verdicts: Verdicts;
  readonly onChange: (verdicts: Verdicts) => void;
}

export function UnmatchedRows({
  roster,
  other,
  rows,
  free,
  verdicts,
  onChange,
}: UnmatchedRowsProps): ReactNode {
  const labels = studentLabels(roster);
  const names = free
    .slice(0, MOST_COMPARED)
    .map((left) => ({ left, name: plainWords(roster.students[left].name) }));
  const open = rows.filter((right) => !verdicts.has(right));

  /** The likeliest students come first, but none is chosen for the teacher. */
  function optionsFor(right: number): Option<string>[] {
    const typed = plainWords(other.students[right].name);
    const verdict = verdicts.get(right);
    const closest = names
      .map(({ left, name }) => ({ left, gap: distance(typed, name) }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, MOST_OFFERED)
      .map(({ left }) => left);
    return [
      { value: '', label: 'Leave this row out' },
      { value: 'add', label: 'Add as a new student' },
      ...(typeof verdict === 'number' ? [verdict, ...closest] : closest).map((left) => ({
        value: String(left),
        label: `This is ${labels[left]}`,
      })),
    ];
  }

  function settle(right: number, value: string): void {
    const changed = new Map(verdicts);
    if (value === '') changed.delete(right);
    else changed.set(right, value === 'add' ? value : Number(value));
    onChange(changed);
  }

  const item = (right: number): ReactNode => {
    const { name, id, email, row } = other.students[right];
    return (
      <li key={right}>
        <div className={parts.grow}>
          <bdi>{name}</bdi>
          <p className={parts.muted}>
            {[`Row ${row ?? right + 1}`, id, email].filter(Boolean).join(' · ')}
          </p>
        </div>
        <Select
          label={`Who is ${name}?`}
          hideLabel
          className={parts.control}
          value={String(verdicts.get(right) ?? '')}
          options={optionsFor(right)}
          onChange={(value) => settle(right, value)}
        />
      </li>
    );
  };

  return (
    <section>
      <div className={parts.bar}>
        <h3>{counted(rows.length, 'row')} matched nobody</h3>
        {rows.length > 1 && (
          <Button
            variant="link"
            size="sm"
            disabled={open.length === 0}
            onClick={() =>
              onChange(new Map([...verdicts, ...open.map((right) => [right, 'add'] as const)]))
            }
          >
            Add the rest as new students
          </Button>
        )}
      </div>
      <Paged items={rows} name="rows" size={20}>
        {(shown) => <ul className={parts.list}>{shown.map(item)}</ul>}
      </Paged>
    </section>
  );
}
