import { useState, type ReactNode } from 'react';
import type { Goal } from '../../classroom/classroom.ts';
import { shortName } from '../../classroom/column-names.ts';
import { isMeasurable } from '../../classroom/columns.ts';
import { startingPoints } from '../../classroom/starting-points.ts';
import { counted } from '../../classroom/wording.ts';
import type { Column } from '../../roster/roster.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { Button, Menu, MenuItem } from '../kit/index.ts';
import { ColumnRow } from './ColumnRow.tsx';
import styles from './ColumnRow.module.css';
import { SearchField } from './SearchField.tsx';
import { Note, Section } from './Section.tsx';

const SHOWN_AT_FIRST = 6;
const SEARCH_FROM = 15;
const MOST_SHOWN = 60;

const signature = (goals: readonly Goal[]): string =>
  JSON.stringify(goals.map(({ column, kind, weight }) => [column, kind, weight]).sort());

function StartingPoints(): ReactNode {
  const { roster } = useClassroom();
  const current = signature(useRound().goals);
  return startingPoints(roster).map(({ name, hint, goals }) => (
    <MenuItem
      key={name}
      hint={hint}
      checked={goals !== null && signature(goals) === current}
      disabled={goals === null}
      onSelect={() => editRound(`Start from “${name}”`, (r) => ({ ...r, goals: goals ?? [] }))}
    >
      {name}
    </MenuItem>
  ));
}

function isDefault({ suggested }: Column, goal: Goal | undefined): boolean {
  return goal === undefined || (suggested && goal.kind === 'mix' && goal.weight === 1);
}

export function ColumnsSection(): ReactNode {
  const { roster } = useClassroom();
  const goals = new Map(useRound().goals.map((goal) => [goal.column, goal]));
  const [expanded, setExpanded] = useState(false);
  const [query, setQuery] = useState('');
  // The row in use stays put when it goes back to its default.
  const [inUse, setInUse] = useState<string | null>(null);

  const columns = roster.columns
    .filter((column) => isMeasurable(column) || goals.has(column.header))
    .sort((a, b) => Number(b.suggested) - Number(a.suggested));
  if (columns.length === 0) {
    return (
      <Section title="Columns">
        <Note>This file has no columns to compare, so teams will be random.</Note>
      </Section>
    );
  }
  const matching = columns.filter((column, at) =>
    expanded
      ? column.header.toLowerCase().includes(query.trim().toLowerCase())
      : at < SHOWN_AT_FIRST ||
        column.header === inUse ||
        !isDefault(column, goals.get(column.header)),
  );
  const shown = matching.slice(0, MOST_SHOWN);
  const hidden = columns.length - shown.length;
  const hiddenGoals = goals.size - shown.filter(({ header }) => goals.has(header)).length;

  const presets = (
    <Menu label="Starting points" text="Start from" variant="ghost" size="sm" align="end">
      <StartingPoints />
    </Menu>
  );
  return (
    <Section title="Columns" action={presets}>
      <p className={styles.key}>
        <b>Mix</b> so teammates differ, <b>even</b> so every team mirrors the class, or <b>match</b>{' '}
        so teammates are alike.
      </p>
      {expanded && columns.length >= SEARCH_FROM && (
        <SearchField label="Find a column" value={query} onChange={setQuery} />
      )}
      <ul className={styles.rows}>
        {shown.map((column) => (
          <ColumnRow
            key={column.header}
            column={column}
            name={shortName(roster, column.header)}
            goal={goals.get(column.header)}
            onUse={setInUse}
          />
        ))}
      </ul>
      {shown.length === 0 && <Note>No column has that name.</Note>}
      {expanded && matching.length > shown.length && (
        <Note>Search to find the other {matching.length - shown.length}.</Note>
      )}
      {columns.length > SHOWN_AT_FIRST && (expanded || hidden > 0) && (
        <Button
          variant="link"
          size="sm"
          className={styles.more}
          aria-expanded={expanded}
          onClick={() => setExpanded(!expanded)}
        >
          {expanded ? 'Show fewer' : `Show ${counted(hidden, 'more column')}`}
          {!expanded && hiddenGoals > 0 && ` (${hiddenGoals} in use)`}
        </Button>
      )}
      {goals.size === 0 && <Note>Every column is ignored, so teams will be random.</Note>}
    </Section>
  );
}
