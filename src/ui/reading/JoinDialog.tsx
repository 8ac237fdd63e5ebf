import { useMemo, useState, type ReactNode } from 'react';
import { studentLabels } from '../../classroom/students.ts';
import type { JoinPlan } from '../../roster/edit/join.ts';
import {
  matchStudents,
  type MatchedBy,
  type StudentMatching,
} from '../../roster/match-students.ts';
import type { Roster } from '../../roster/roster.ts';
import { counted } from '../../roster/text.ts';
import { Button, Dialog, Notice, Paged, Select, type Option } from '../kit/index.ts';
import { FileOptions } from './FileOptions.tsx';
import styles from './JoinDialog.module.css';
import parts from './parts.module.css';
import { UnmatchedRows, type Verdicts } from './UnmatchedRows.tsx';

const WAYS: readonly Option<MatchedBy | 'any'>[] = [
  { value: 'any', label: 'Id, then email, then name' },
  { value: 'id', label: 'Id only' },
  { value: 'email', label: 'Email only' },
  { value: 'name', label: 'Name only' },
];

const NO_VERDICTS: Verdicts = new Map();

function planOf({ matches }: StudentMatching, verdicts: Verdicts): JoinPlan {
  const settled = [...verdicts].sort(([a], [b]) => a - b);
  return {
    matches: [
      ...matches,
      ...settled.flatMap(([right, left]) => (left === 'add' ? [] : [{ left, right }])),
    ],
    added: settled.filter(([, verdict]) => verdict === 'add').map(([right]) => right),
  };
}

interface JoinDialogProps {
  readonly roster: Roster;
  readonly other: Roster;
  readonly onReread: (other: Roster) => void;
  readonly onJoin: (plan: JoinPlan) => void;
  readonly onClose: () => void;
}

/** Shows how two files match, and lets the teacher settle the rows that matched nobody. */
export function JoinDialog({
  roster,
  other,
  onReread,
  onJoin,
  onClose,
}: JoinDialogProps): ReactNode {
  const [way, setWay] = useState<MatchedBy | 'any'>('any');
  const matching = useMemo(
    () => matchStudents(roster, other, way === 'any' ? undefined : way),
    [roster, other, way],
  );
  // Verdicts hold positions, which mean nothing under another matching.
  const [settled, setSettled] = useState({ matching, verdicts: NO_VERDICTS });
  const verdicts = settled.matching === matching ? settled.verdicts : NO_VERDICTS;
  const plan = planOf(matching, verdicts);
  const claimed = new Set(verdicts.values());
  const silent = matching.leftOnly.filter((left) => !claimed.has(left));
  const labels = studentLabels(roster);
  const isEmpty = plan.matches.length + plan.added.length === 0;

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={isEmpty} onClick={() => onJoin(plan)}>
        Join
      </Button>
    </>
  );
  return (
    <Dialog title={`Join ${other.fileName}`} size="lg" footer={footer} onClose={onClose}>
      <div className={styles.join}>
        <div className={parts.bar}>
          <p role="status" className={styles.count}>
            {plan.matches.length.toLocaleString('en-GB')} of{' '}
            {counted(roster.students.length, 'student')} matched
          </p>
          <Select
            label="Match by"
            className={parts.control}
            value={way}
            options={WAYS}
            onChange={setWay}
          />
        </div>
        {isEmpty && (
          <Notice tone="warn">
            The two files have no id, email or name in common. Check how each was read, or match the
            rows below by hand.
          </Notice>
        )}
        {matching.rightOnly.length > 0 && (
          <UnmatchedRows
            roster={roster}
            other={other}
            rows={matching.rightOnly}
            free={silent}
            verdicts={verdicts}
            onChange={(changed) => setSettled({ matching, verdicts: changed })}
          />
        )}
        {silent.length > 0 && (
          <section className={parts.stack}>
            <h3>{counted(silent.length, 'student')} did not answer</h3>
            <p className={parts.muted}>They stay in the class, with the new columns empty.</p>
            <Paged items={silent} name="students">
              {(shown) => (
                <ul className={parts.chips} aria-label="Did not answer">
                  {shown.map((left) => (
                    <li key={left}>
                      <bdi>{labels[left]}</bdi>
                    </li>
                  ))}
                </ul>
              )}
            </Paged>
          </section>
        )}
        <details className={styles.reading}>
          <summary>How the second file was read</summary>
          <div className={parts.stack}>
            <FileOptions roster={other} onRead={onReread} />
            {other.notices.slice(0, 20).map((notice, at) => (
              <p key={at} className={parts.muted}>
                {notice}
              </p>
            ))}
          </div>
        </details>
      </div>
    </Dialog>
  );
}
