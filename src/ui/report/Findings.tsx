import type { ReactNode } from 'react';
import { namesOf } from '../../classroom/students.ts';
import { unmetRules } from '../../classroom/unmet.ts';
import { foresee } from '../../report/foresee.ts';
import { membersOf } from '../../report/seating.ts';
import { verdictOf } from '../../report/verdict.ts';
import { weakestTeam } from '../../report/weakest.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { Button, Notice } from '../kit/index.ts';
import styles from './FullReport.module.css';
import { LongList } from './LongList.tsx';
import { offersFor } from './offers.ts';

const SHOWN_AT_FIRST = 5;

/** Every unmet rule with its students, and then what could not have been avoided. */
export function RuleFindings(): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const { rules, rulesMet } = verdictOf(classroom, round);
  if (!rules) return null;
  if (rulesMet) return <Notice tone="good">{rules}</Notice>;

  const unmet = unmetRules(classroom, round);
  const brokenIds = new Set(unmet.map(({ rule }) => rule.id));
  const causes = foresee(classroom, round).filter(({ ruleIds }) =>
    ruleIds.some((id) => brokenIds.has(id)),
  );
  return (
    <section>
      <h3>{rules.replace(/\.$/, '')}</h3>
      {unmet.length > 0 && (
        <LongList items={unmet} label="Unmet rules" first={SHOWN_AT_FIRST} className={styles.stack}>
          {({ sentence }) => <Notice tone="warn">{sentence}</Notice>}
        </LongList>
      )}
      {causes.length > 0 && (
        <LongList
          items={causes}
          label="What is unavoidable"
          first={SHOWN_AT_FIRST}
          className={styles.note}
        >
          {({ message }) => `Unavoidable: ${message}`}
        </LongList>
      )}
    </section>
  );
}

export function Weakest(): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const weakest = weakestTeam(classroom, round);
  const team = weakest && round.teams[weakest.position];
  return (
    <section>
      <h3>Weakest team</h3>
      {weakest && team ? (
        <Notice tone={weakest.notable ? 'warn' : 'neutral'} title={team.name}>
          <p className={styles.note}>
            {namesOf(classroom.roster, membersOf(classroom.roster, team))}
          </p>
          {weakest.reasons.map((reason) => (
            <p key={reason}>{reason}</p>
          ))}
        </Notice>
      ) : (
        <p className={styles.note}>No team is behind the others on your goals and rules.</p>
      )}
    </section>
  );
}

export function Suggestions(): ReactNode {
  const { roster } = useClassroom();
  const offers = offersFor(roster, useRound());
  if (offers.length === 0) return null;
  return (
    <section>
      <h3>Worth a look</h3>
      <LongList items={offers} label="Suggestions" first={SHOWN_AT_FIRST} className={styles.stack}>
        {({ sentence, students, action, accept }) => (
          <Notice
            actions={
              <Button size="sm" onClick={accept}>
                {action}
              </Button>
            }
          >
            {sentence}
            {students.length > 0 && <p className={styles.note}>{namesOf(roster, students)}</p>}
          </Notice>
        )}
      </LongList>
    </section>
  );
}
