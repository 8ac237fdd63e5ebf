import type { ReactNode } from 'react';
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
  return (
    <Select
      label="Keep teams within"
      size="sm"
      className={styles.within}
      options={[{ value: '', label: 'The whole class' }, ...columnOptions(columns, 'section')]}
      value={within ?? ''}
      onChange={(header) =>
        editRound('Change “keep within”', (round) => ({ ...round, within: header || null }))
      }
    />
  );
}
