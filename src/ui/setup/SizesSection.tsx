import type { ReactNode } from 'react';
import type { SizeChoice } from '../../classroom/classroom.ts';
import { DEFAULT_TEAM_SIZE } from '../../classroom/document.ts';
import { sumOf } from '../../classroom/lists.ts';
import { describeCohorts, describePlan, sizesOf } from '../../classroom/sizes/describe.ts';
import type { SizePlan } from '../../classroom/sizes/plan.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { Notice, Select, type Option } from '../kit/index.ts';
import { Section } from './Section.tsx';
import { SizeFields } from './SizeFields.tsx';
import styles from './SizesSection.module.css';
import { usePlan } from './use-plan.ts';
import { WithinField } from './WithinField.tsx';

const KINDS: readonly Option<SizeChoice['kind']>[] = [
  { value: 'size', label: 'Students per team' },
  { value: 'count', label: 'Number of teams' },
  { value: 'range', label: 'A range of sizes' },
  { value: 'each', label: 'A size for each team' },
];

const MOST_COHORTS_SHOWN = 6;

/** Another way of asking for about the teams that are planned now. */
function convert(kind: SizeChoice['kind'], plan: SizePlan | null, students: number): SizeChoice {
  const placing = plan ? sumOf(plan.cohorts, (cohort) => cohort.students.length) : students;
  const size = plan ? Math.max(2, Math.round(placing / plan.open.length)) : DEFAULT_TEAM_SIZE;
  const fallback = Array.from({ length: Math.ceil(students / size) }, () => ({
    min: 1,
    max: size,
  }));
  const ranges = plan ? sizesOf(plan) : fallback;
  switch (kind) {
    case 'size':
      return { kind, size };
    case 'count':
      return { kind, teams: ranges.length };
    case 'range':
      return { kind, range: { min: Math.max(2, size - 1), max: size + 1 }, teams: null };
    case 'each':
      return { kind, ranges };
  }
}

function Outcome({ plan }: { readonly plan: SizePlan }): ReactNode {
  const { cohorts } = plan;
  const byCohort = cohorts.length > 1 && cohorts.length <= MOST_COHORTS_SHOWN;
  return (
    <>
      <p className={styles.outcome}>{describePlan(plan)}</p>
      {byCohort &&
        describeCohorts(plan).map((teams, cohort) => (
          <p key={cohort} className={styles.cohort}>
            <bdi>{cohorts[cohort].label}</bdi>: {teams}
          </p>
        ))}
    </>
  );
}

export function SizesSection(): ReactNode {
  const { roster } = useClassroom();
  const { id, sizes } = useRound();
  const { plan, fault } = usePlan();
  const choose = (choice: SizeChoice): void =>
    editRound('Change team sizes', (round) => ({ ...round, sizes: choice }), { merge: 'sizes' });
  return (
    <Section title="Sizes">
      <div className={styles.fields}>
        <Select
          label="Set sizes by"
          hideLabel
          className={styles.kind}
          options={KINDS}
          value={sizes.kind}
          onChange={(kind) => choose(convert(kind, plan, roster.students.length))}
        />
        <SizeFields key={id} sizes={sizes} onChange={choose} />
      </div>
      <div aria-live="polite">
        {plan ? <Outcome plan={plan} /> : <Notice tone="warn">{fault}</Notice>}
      </div>
      <WithinField />
    </Section>
  );
}
