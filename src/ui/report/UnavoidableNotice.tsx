import { useState, type ReactNode } from 'react';
import { describeRule } from '../../classroom/rules/index.ts';
import { listed } from '../../classroom/wording.ts';
import { foresee, type Unavoidable } from '../../report/foresee.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { Button, Dialog, Notice } from '../kit/index.ts';
import { LongList } from './LongList.tsx';
import styles from './UnavoidableNotice.module.css';

function Finding({ message, ruleIds }: Unavoidable): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const ids = new Set(ruleIds);
  const labels = round.rules
    .filter(({ id }) => ids.has(id))
    .map((rule) => `“${describeRule(classroom, round, rule)}”`);
  return (
    <Notice tone="warn">
      {message}
      {labels.length > 0 && <p className={styles.rules}>From {listed(labels, 'and', 5)}</p>}
    </Notice>
  );
}

export default function UnavoidableNotice(): ReactNode {
  const found = foresee(useClassroom(), useRound());
  const [open, setOpen] = useState(false);
  return (
    <div role="status">
      {found.length > 0 && (
        <Notice tone="warn">
          <span className={styles.first}>{found[0].message}</span>
          <Button variant="link" size="sm" onClick={() => setOpen(true)}>
            {found.length > 1 ? `See this and ${found.length - 1} more` : 'See the rules involved'}
          </Button>
        </Notice>
      )}
      {open && (
        <Dialog
          title="Rules that cannot all be met"
          description="You can still form teams. Motley breaks as few rules as it can, and names each one."
          done
          onClose={() => setOpen(false)}
        >
          <LongList items={found} label="What is unavoidable" className={styles.list}>
            {(finding) => <Finding {...finding} />}
          </LongList>
        </Dialog>
      )}
    </div>
  );
}
