import { useState, type ReactNode } from 'react';
import { Checkbox, type Option } from '../../kit/index.ts';
import { SearchField } from '../SearchField.tsx';
import { Note } from '../Section.tsx';
import styles from './CheckList.module.css';

const SEARCH_FROM = 13;
const MOST_SHOWN = 100;

interface CheckListProps {
  readonly label: string;
  readonly options: readonly (Option<string> & { readonly detail?: string })[];
  readonly ticked: readonly string[];
  readonly onChange: (ticked: string[]) => void;
}

export function CheckList({ label, options, ticked, onChange }: CheckListProps): ReactNode {
  const [query, setQuery] = useState('');
  const matching = options.filter((option) =>
    option.label.toLowerCase().includes(query.trim().toLowerCase()),
  );
  const shown = matching.filter(({ value }, at) => at < MOST_SHOWN || ticked.includes(value));
  const toggle = (value: string, on: boolean): void =>
    onChange(on ? [...ticked, value] : ticked.filter((other) => other !== value));
  return (
    <fieldset className={styles.group}>
      <legend>{label}</legend>
      {options.length >= SEARCH_FROM && (
        <SearchField label="Search this list" value={query} onChange={setQuery} />
      )}
      <div className={styles.boxes}>
        {shown.map((option) => (
          <Checkbox
            key={option.value}
            checked={ticked.includes(option.value)}
            onChange={(on) => toggle(option.value, on)}
            label={
              <>
                <bdi>{option.label}</bdi> <small>{option.detail}</small>
              </>
            }
          />
        ))}
        {shown.length === 0 && <Note>Nothing matches.</Note>}
        {matching.length > shown.length && (
          <Note>Search to find the other {matching.length - shown.length}.</Note>
        )}
      </div>
    </fieldset>
  );
}
