import { Play, Square } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Instance } from '../../benchmark/instance.ts';
import { compile } from '../../classroom/compile.ts';
import { METHODS } from '../../solver/methods.ts';
import type { Problem } from '../../solver/problem.ts';
import { causeOf } from '../../store/cause-of.ts';
import { getClassroom, getRound } from '../../store/document.ts';
import { useSearchOptions } from '../../store/search-options.ts';
import { finishSearch } from '../../store/search.ts';
import { Button, Checkbox, Notice, NumberField, Select } from '../kit/index.ts';
import styles from './AdvancedPanel.module.css';
import { ComparisonResults } from './ComparisonResults.tsx';
import { InstancePicker } from './InstancePicker.tsx';
import { labelOf } from './labels.ts';
import { useComparison, type Entrant } from './use-comparison.ts';

const CUSTOM = 'custom';

/** With its own parts, multistart is T-LCW again. */
const CHOICES = [...Object.keys(METHODS).filter((name) => name !== 'multistart'), CUSTOM];

const nameOf = (choice: string): string => (choice === CUSTOM ? 'Settings above' : labelOf(choice));

function entrant(choice: string, seconds: number): Entrant {
  const settings = useSearchOptions.getState();
  const options = choice === CUSTOM ? settings : { method: choice, seed: settings.seed };
  return { label: nameOf(choice), options: { ...options, seconds } };
}

function classProblem(): Problem {
  const { problem } = compile(getClassroom(), getRound());
  if (problem.count === 0) throw new Error('Everyone is absent or in a locked team.');
  return problem;
}

export function CompareMethods(): ReactNode {
  const { lanes, running, start, stop, clear } = useComparison();
  const [chosen, setChosen] = useState(['auto', 'so', 't-lcw', 'lcw', 'lsga']);
  const [seconds, setSeconds] = useState(1);
  const [file, setFile] = useState<Instance | null>(null);
  const [source, setSource] = useState<'class' | 'file'>('class');
  const [failure, setFailure] = useState<string | null>(null);

  function switchTo(next: typeof source): void {
    clear();
    setFailure(null);
    setSource(next);
  }

  function compare(): void {
    const ticked = CHOICES.filter((choice) => chosen.includes(choice));
    const entrants = ticked.map((choice) => entrant(choice, seconds));
    setFailure(entrants.length > 0 ? null : 'Tick at least one method.');
    if (entrants.length === 0) return;
    // A search for teams would compete for the processor.
    finishSearch();
    try {
      void start(source === 'file' && file ? file.problem : classProblem(), entrants);
    } catch (error) {
      setFailure(causeOf(error));
    }
  }

  const fileOption = file
    ? [{ value: 'file', label: `${file.name} (n = ${file.problem.count})` } as const]
    : [];
  return (
    <section className={styles.section}>
      <header>
        <div>
          <h3>Compare methods</h3>
          <p>Each runs in turn on one core. Your teams stay as they are.</p>
        </div>
      </header>
      <fieldset className={styles.methods}>
        <legend className="visually-hidden">Methods to compare</legend>
        {CHOICES.map((choice) => (
          <Checkbox
            key={choice}
            label={nameOf(choice)}
            checked={chosen.includes(choice)}
            onChange={(on) =>
              setChosen(on ? [...chosen, choice] : chosen.filter((other) => other !== choice))
            }
          />
        ))}
      </fieldset>
      <div className={styles.controls}>
        <Select
          label="Compare on"
          className={styles.source}
          value={source}
          options={[{ value: 'class', label: 'This class' }, ...fileOption]}
          onChange={switchTo}
        />
        <InstancePicker
          onRead={(instance) => {
            setFile(instance);
            switchTo('file');
          }}
          onFailure={setFailure}
        />
        <NumberField
          label="Seconds each"
          className={styles.seconds}
          value={seconds}
          min={0.01}
          max={3600}
          step="any"
          onChange={setSeconds}
        />
        <Button variant="primary" icon={running ? Square : Play} onClick={running ? stop : compare}>
          {running ? 'Stop comparing' : 'Compare'}
        </Button>
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
      {lanes.length > 0 && <ComparisonResults lanes={lanes} />}
    </section>
  );
}
