import { useState, type ReactNode } from 'react';
import { Tabs } from '../kit/index.ts';
import { ColumnCards } from './ColumnCards.tsx';
import { RuleFindings, Suggestions, Weakest } from './Findings.tsx';
import styles from './FullReport.module.css';
import { MakeUp } from './MakeUp.tsx';

const TABS = [
  { value: 'overview', label: 'Overview' },
  { value: 'teams', label: 'Each team' },
] as const;

export default function FullReport(): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('overview');
  return (
    <Tabs label="Parts of the report" tabs={TABS} value={tab} onChange={setTab}>
      <div className={styles.report}>
        {tab === 'teams' ? (
          <MakeUp />
        ) : (
          <>
            <RuleFindings />
            <ColumnCards />
            <Weakest />
            <Suggestions />
          </>
        )}
      </div>
    </Tabs>
  );
}
