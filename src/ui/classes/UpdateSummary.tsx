import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { activeRound } from '../../classroom/document.ts';
import { unmetRules } from '../../classroom/unmet.ts';
import type { Move, RosterUpdate } from '../../classroom/update-roster.ts';
import { counted } from '../../classroom/wording.ts';
import { Notice, Paged } from '../kit/index.ts';
import styles from './UpdateSummary.module.css';

interface ListProps<T> {
  readonly title: string;
  readonly items: readonly T[];
  readonly children: (item: T) => ReactNode;
}

function List<T>({ title, items, children }: ListProps<T>): ReactNode {
  if (items.length === 0) return null;
  return (
    <div className={styles.list}>
      <h3>{title}</h3>
      <Paged items={items} name="rows">
        {(shown) => (
          <ul aria-label={title}>
            {shown.map((item, at) => (
              <li key={at}>{children(item)}</li>
            ))}
          </ul>
        )}
      </Paged>
    </div>
  );
}

function row(student: string, detail: ReactNode): ReactNode {
  return (
    <>
      <bdi>{student}</bdi> <span className={styles.detail}>{detail}</span>
    </>
  );
}

function moveRow({ student, from, to }: Move): ReactNode {
  return row(
    student,
    <>
      <bdi>{from}</bdi>
      <ArrowRight size={14} aria-hidden />
      <span className="visually-hidden"> to </span>
      <bdi>{to ?? 'no team'}</bdi>
    </>,
  );
}

interface UpdateSummaryProps {
  readonly update: RosterUpdate;
  /** Whether the teams are to be repaired, or left as they are. */
  readonly repair: boolean;
}

export function UpdateSummary({ update, repair }: UpdateSummaryProps): ReactNode {
  const { joined, left } = update;
  const after = repair ? update.repaired : update.rosterOnly;
  const moves = repair ? update.moves : [];
  const changes = [...(repair ? update.teamChanges : []), ...update.ruleChanges];
  const unmet = unmetRules(after, activeRound(after)).map(({ sentence }) => sentence);
  const stayed = after.roster.students.length - joined.length;
  return (
    <>
      {left.length > stayed && (
        <Notice tone="warn" title="Is this the right file?">
          Most of your class is not in it. Students are matched by id, email address or name.
        </Notice>
      )}
      {joined.length + left.length === 0 && (
        <Notice tone="good">Nobody joined or left. The columns will take the new values.</Notice>
      )}
      <List title={`${counted(joined.length, 'student')} joined`} items={joined}>
        {({ student, to }) => row(student, repair && to ? `joins ${to}` : 'no team yet')}
      </List>
      <List title={`${counted(left.length, 'student')} left`} items={left}>
        {({ student, from }) => row(student, from && `was in ${from}`)}
      </List>
      <List title={counted(moves.length, 'student moves', 'students move')} items={moves}>
        {moveRow}
      </List>
      {repair && moves.length === 0 && <p className={styles.detail}>Nobody else has to move.</p>}
      <List title="Other changes" items={changes}>
        {(change) => change}
      </List>
      <List title="Rules that would be unmet" items={unmet}>
        {(sentence) => sentence}
      </List>
    </>
  );
}
