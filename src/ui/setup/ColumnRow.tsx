import { memo, type ReactNode } from 'react';
import type { Goal } from '../../classroom/classroom.ts';
import { GOAL_NAMES, GOALS } from '../../classroom/goals/index.ts';
import type { Column } from '../../roster/roster.ts';
import { editRound } from '../../store/document.ts';
import { classNames, Select, type Option } from '../kit/index.ts';
import styles from './ColumnRow.module.css';
import { Histogram } from './Histogram.tsx';

const KINDS: readonly Option<Goal['kind'] | 'ignore'>[] = [
  ...GOAL_NAMES.map((value) => ({ value, label: GOALS[value].label })),
  { value: 'ignore', label: 'Ignore' },
];

const WEIGHTS = [0.5, 1, 2, 3, 5, 10];

function weightOptions(current: number): Option<string>[] {
  return [...new Set([...WEIGHTS, current])]
    .sort((a, b) => a - b)
    .map((weight) => ({ value: String(weight), label: weight === 0.5 ? '×½' : `×${weight}` }));
}

function setGoal(column: string, kind: Goal['kind'] | 'ignore', weight: number): void {
  editRound(`Change the goal for ${column}`, (round) => {
    const at = round.goals.findIndex((goal) => goal.column === column);
    const goals = kind === 'ignore' ? [] : [{ column, kind, weight }];
    return { ...round, goals: round.goals.toSpliced(at < 0 ? Infinity : at, 1, ...goals) };
  });
}

interface ColumnRowProps {
  readonly column: Column;
  /** The header, or the gist of it. */
  readonly name: string;
  readonly goal: Goal | undefined;
  readonly onUse: (header: string) => void;
}

export const ColumnRow = memo(function ColumnRow({
  column,
  name,
  goal,
  onUse,
}: ColumnRowProps): ReactNode {
  const { header } = column;
  // A long name needs the whole width.
  const look = classNames(styles.row, name.length > 30 && styles.long, !goal && styles.ignored);
  return (
    <li className={look} onFocus={() => onUse(header)}>
      <bdi className={styles.name} title={header}>
        {/* A zero-width space lets “highest_education” wrap between its words. */}
        {name.replaceAll('_', '_\u200B')}
      </bdi>
      <Histogram column={column} className={styles.histogram} />
      <Select
        label={`Goal for ${header}`}
        hideLabel
        size="sm"
        className={styles.goal}
        title={goal && GOALS[goal.kind].hint}
        options={KINDS}
        value={goal?.kind ?? 'ignore'}
        onChange={(kind) => setGoal(header, kind, goal?.weight ?? 1)}
      />
      {goal && (
        <Select
          label={`Weight of ${header}`}
          hideLabel
          size="sm"
          title="How much this column counts"
          options={weightOptions(goal.weight)}
          value={String(goal.weight)}
          onChange={(weight) => setGoal(header, goal.kind, Number(weight))}
        />
      )}
    </li>
  );
});
