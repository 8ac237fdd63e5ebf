import { useState, type ReactNode } from 'react';
import type { SizeChoice, SizeRange } from '../../classroom/classroom.ts';
import { SetupError } from '../../classroom/setup-error.ts';
import { parseRanges } from '../../classroom/sizes/parse.ts';
import { rangeText } from '../../classroom/sizes/team-count.ts';
import { NumberField, TextField } from '../kit/index.ts';
import styles from './SizesSection.module.css';

interface FieldsProps<Kind extends SizeChoice['kind'] = SizeChoice['kind']> {
  readonly sizes: SizeChoice & { readonly kind: Kind };
  readonly onChange: (sizes: SizeChoice) => void;
}

const WHOLE = { min: 1, max: 50_000, step: 1 };

function RangeFields({ sizes, onChange }: FieldsProps<'range'>): ReactNode {
  const { range } = sizes;
  const set = (part: Partial<SizeRange>): void =>
    onChange({ ...sizes, range: { ...range, ...part } });
  return (
    <div className={styles.range}>
      <NumberField label="Smallest" {...WHOLE} value={range.min} onChange={(min) => set({ min })} />
      <NumberField label="Largest" {...WHOLE} value={range.max} onChange={(max) => set({ max })} />
      <NumberField
        label="Teams"
        placeholder="Any"
        {...WHOLE}
        value={sizes.teams}
        onChange={(teams) => onChange({ ...sizes, teams })}
        onClear={() => onChange({ ...sizes, teams: null })}
      />
    </div>
  );
}

function EachField({ sizes, onChange }: FieldsProps<'each'>): ReactNode {
  const [draft, setDraft] = useState<{ text: string; error: string | null } | null>(null);
  function type(text: string): void {
    try {
      onChange({ kind: 'each', ranges: parseRanges(text) });
      setDraft({ text, error: null });
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      setDraft({ text, error: error.message });
    }
  }
  return (
    <TextField
      label="Size of each team"
      hideLabel
      className={styles.whole}
      hint="One size or range per team, such as 4, 4, 3-6"
      error={draft?.error}
      value={draft?.text ?? sizes.ranges.map(rangeText).join(', ')}
      onChange={type}
      onBlur={() => setDraft(draft?.error ? draft : null)}
    />
  );
}

export function SizeFields({ sizes, onChange }: FieldsProps): ReactNode {
  const single = { ...WHOLE, hideLabel: true, className: styles.single };
  switch (sizes.kind) {
    case 'size':
      return (
        <NumberField
          label="Team size"
          {...single}
          value={sizes.size}
          onChange={(size) => onChange({ ...sizes, size })}
        />
      );
    case 'count':
      return (
        <NumberField
          label="Number of teams"
          {...single}
          value={sizes.teams}
          onChange={(teams) => onChange({ ...sizes, teams })}
        />
      );
    case 'range':
      return <RangeFields sizes={sizes} onChange={onChange} />;
    case 'each':
      return <EachField sizes={sizes} onChange={onChange} />;
  }
}
