import { memo, useState, type ReactNode } from 'react';
import { describeValues, KIND_LABELS, ROLE_LABELS } from '../../roster/describe-column.ts';
import { ROLES, setKind, setRole } from '../../roster/edit/column-edits.ts';
import { COLUMN_KINDS, type Column, type Roster } from '../../roster/roster.ts';
import { Badge, Button, Paged, Select } from '../kit/index.ts';
import styles from './ColumnsTab.module.css';
import { editRoster } from './edit-roster.ts';
import parts from './parts.module.css';
import { ValuesEditor } from './ValuesEditor.tsx';

const KINDS = COLUMN_KINDS.map((value) => ({ value, label: KIND_LABELS[value] }));

const ColumnRow = memo(function ColumnRow({ column }: { readonly column: Column }): ReactNode {
  const { header, kind, role, levels, notes = [] } = column;
  const identifies = kind === 'name' || kind === 'id';
  const [open, setOpen] = useState(false);
  return (
    <li>
      <div className={parts.grow}>
        <p>
          <strong>
            <bdi>{header}</bdi>
          </strong>{' '}
          {role && !identifies && ROLE_LABELS[role] !== header.toLowerCase() && (
            <Badge>{ROLE_LABELS[role]}</Badge>
          )}
        </p>
        <p className={parts.muted}>{describeValues(column)}</p>
        {notes
          .filter((note) => note.doubt)
          .map(({ text }) => (
            <p key={text} className={styles.doubt}>
              Check: {text}
            </p>
          ))}
      </div>
      <Select
        label={`Kind of ${header}`}
        hideLabel
        size="sm"
        className={styles.kind}
        value={kind}
        options={KINDS}
        onChange={(chosen) =>
          editRoster('Change a column’s kind', (roster) => setKind(roster, header, chosen))
        }
      />
      <div className={styles.toggle}>
        {identifies && role && (
          <Select
            label={`What ${header} holds`}
            hideLabel
            size="sm"
            value={role}
            options={ROLES[kind].map((value) => ({ value, label: ROLE_LABELS[value] }))}
            onChange={(chosen) =>
              editRoster('Change what a column holds', (roster) => setRole(roster, header, chosen))
            }
          />
        )}
        {levels.length > 0 && (
          <Button
            size="sm"
            variant="ghost"
            aria-expanded={open}
            aria-label={`Edit values of ${header}`}
            onClick={() => setOpen(!open)}
          >
            Edit values
          </Button>
        )}
      </div>
      {open && levels.length > 0 && <ValuesEditor column={column} />}
    </li>
  );
});

export function ColumnsTab({ roster }: { readonly roster: Roster }): ReactNode {
  return (
    <Paged items={roster.columns} name="columns">
      {(shown) => (
        <ul className={parts.list}>
          {shown.map((column) => (
            <ColumnRow key={column.header} column={column} />
          ))}
        </ul>
      )}
    </Paged>
  );
}
