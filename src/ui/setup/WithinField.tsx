import type { ReactNode } from 'react';
import { shortName } from '../../classroom/column-names.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { Select } from '../kit/index.ts';
import { columnOptions } from './column-options.ts';
import styles from './SizesSection.module.css';

export function WithinField(): ReactNode {
  const { roster } = useClassroom();
  const { within } = useRound();
  const columns = roster.columns.filter(
    ({ header, kind }) => kind === 'category' || kind === 'ordered' || header === within,
  );
  if (columns.length === 0) return null;
  const names = new Map(columns.map((column) => [column.header, shortName(roster, column.header)]));
  const options = columnOptions(columns, 'section').map(({ value }) => ({
    value,
    label: names.get(value) ?? value,
  }));
  return (
    <Select
      label="Keep teams within"
      size="sm"
      className={styles.within}
      options={[{ value: '', label: 'The whole class' }, ...options]}
      value={within ?? ''}
      onChange={(header) =>
        editRound('Change “keep within”', (round) => ({ ...round, within: header || null }))
      }
    />
  );
}
