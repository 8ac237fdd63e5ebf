import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { PATIENCE, TENURE } from '../../solver/improve/tabu.ts';
import { CONSTRUCTIONS, IMPROVEMENTS, METHODS } from '../../solver/methods.ts';
import { K_MAX } from '../../solver/strategies/oscillation.ts';
import { useSearchOptions, type AdvancedOptions } from '../../store/search-options.ts';
import { Button, NumberField, Select } from '../kit/index.ts';
import styles from './AdvancedPanel.module.css';
import { METHOD_HINTS, optionsOf } from './labels.ts';

/** An option that is back at its default leaves the store, which is then empty again. */
function change(changes: AdvancedOptions): void {
  const entries: [string, unknown][] = Object.entries({
    ...useSearchOptions.getState(),
    ...changes,
  });
  useSearchOptions.setState(
    Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
    true,
  );
}

/** One method's parts and parameters mean nothing to the next. */
function chooseMethod(method: string): void {
  const { seconds, seed, workers } = useSearchOptions.getState();
  useSearchOptions.setState({}, true);
  change({ seconds, seed, workers, method: method === 'auto' ? undefined : method });
}

const NUMBERS = {
  seconds: {
    label: 'Seconds',
    placeholder: 'Stops by itself',
    min: 0.01,
    max: 86_400,
    step: 'any',
  },
  seed: { label: 'Seed', placeholder: 'New each time', min: 0, max: 2 ** 31, step: 1 },
  workers: { label: 'Workers', placeholder: 'One per spare core', min: 1, max: 16, step: 1 },
  tenure: {
    label: 'Tabu tenure (× n)',
    placeholder: `${TENURE}`,
    min: 0.001,
    max: 10,
    step: 'any',
  },
  patience: {
    label: 'Patience (× n)',
    placeholder: `${PATIENCE}`,
    min: 0.001,
    max: 1000,
    step: 'any',
  },
  kMax: { label: 'Widest swing (k max)', placeholder: `${K_MAX}`, min: 0, max: 100, step: 1 },
};

function NumberSetting({ name }: { readonly name: keyof typeof NUMBERS }): ReactNode {
  return (
    <NumberField
      {...NUMBERS[name]}
      value={useSearchOptions((options) => options[name]) ?? null}
      onChange={(value) => change({ [name]: value })}
      onClear={() => change({ [name]: undefined })}
    />
  );
}

const PARTS = {
  construct: { label: 'Construction', list: CONSTRUCTIONS },
  improve: { label: 'Improvement', list: IMPROVEMENTS },
};

function PartSetting({ name }: { readonly name: keyof typeof PARTS }): ReactNode {
  return (
    <Select
      label={PARTS[name].label}
      value={useSearchOptions((options) => options[name]) ?? ''}
      options={[{ value: '', label: 'The method’s own' }, ...optionsOf(PARTS[name].list)]}
      onChange={(value) => change({ [name]: value || undefined })}
    />
  );
}

/** The options that the next search will use. */
export function SearchSettings(): ReactNode {
  const options = useSearchOptions();
  const { method = 'auto', improve } = options;
  const oscillates = method === 'so' || method === 'exact';
  const isTabu =
    improve?.startsWith('t-') ?? (oscillates || ['t-lcw', 'multistart'].includes(method));
  return (
    <section className={styles.section}>
      <header>
        <div>
          <h3>Search</h3>
          <p>These apply whenever you form teams, until you close or reload the page.</p>
        </div>
        <Button size="sm" icon={RotateCcw} onClick={() => useSearchOptions.setState({}, true)}>
          Reset
        </Button>
      </header>
      <div className={styles.fields}>
        <Select
          label="Method"
          className={styles.wide}
          value={method}
          options={optionsOf(METHODS)}
          hint={METHOD_HINTS.get(method)}
          onChange={chooseMethod}
        />
        <NumberSetting name="seconds" />
        <NumberSetting name="seed" />
        <NumberSetting name="workers" />
      </div>
      {method !== 'auto' && (
        <div className={styles.fields}>
          <PartSetting name="construct" />
          <PartSetting name="improve" />
          {isTabu && <NumberSetting name="tenure" />}
          {isTabu && <NumberSetting name="patience" />}
          {oscillates && <NumberSetting name="kMax" />}
        </div>
      )}
    </section>
  );
}
