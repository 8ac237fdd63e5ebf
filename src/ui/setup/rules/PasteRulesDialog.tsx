import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { withRules } from '../../../classroom/document.ts';
import { readPasted, rulesInLine, type PastedKind } from '../../../classroom/pasted-rules.ts';
import { counted } from '../../../classroom/wording.ts';
import { editRound, useClassroom, useRound } from '../../../store/document.ts';
import { Button, Dialog, Notice, Paged, Select, TextArea, toast } from '../../kit/index.ts';
import { RULE_CHOICES } from '../rule-choices.ts';
import { useTeamCount } from '../use-plan.ts';
import { NameCheck } from './NameCheck.tsx';
import styles from './RuleDialog.module.css';

const KINDS = (['apart', 'together', 'pin'] as const).map((value) => ({
  value,
  label: RULE_CHOICES[value].title,
}));

const MOST_FAULTS_SHOWN = 5;

function Faults({
  lines,
}: {
  readonly lines: readonly { text: string; fault: string | null }[];
}): ReactNode {
  return (
    <Notice tone="warn" title={`${counted(lines.length, 'line')} cannot be added yet`}>
      <ul>
        {lines.slice(0, MOST_FAULTS_SHOWN).map(({ text, fault }, at) => (
          <li key={at}>
            <bdi>{text}</bdi>: {fault}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

export default function PasteRulesDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { roster } = useClassroom();
  const round = useRound();
  const teamCount = useTeamCount();
  const [kind, setKind] = useState<PastedKind>('apart');
  const [text, setText] = useState('');
  const [verdicts, setVerdicts] = useState<ReadonlyMap<string, number | null>>(new Map());
  const settledText = useDeferredValue(text);
  const read = useMemo(
    () => readPasted(roster, round, kind, settledText),
    [roster, round, kind, settledText],
  );

  const context = { roster, kind, teamCount, verdicts };
  const lines = read.map((line) => ({ ...line, ...rulesInLine(line, context) }));
  const bodies = lines.flatMap((line) => line.bodies);
  const faulty = lines.filter(({ fault }) => fault !== null);
  const inexact = read
    .flatMap(({ names }) => names)
    .filter(({ certainty }) => certainty !== 'exact');
  const checks = [...new Map(inexact.map((name) => [name.typed, name])).values()];

  function add(): void {
    editRound(`Add ${counted(bodies.length, 'rule')}`, (before) => withRules(before, bodies));
    toast(`Added ${counted(bodies.length, 'rule')}.`);
    // The lines that gave no rule stay, to be put right.
    if (faulty.length > 0) setText(faulty.map((line) => line.text).join('\n'));
    else onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={bodies.length === 0 || text !== settledText}
        onClick={add}
      >
        Add {bodies.length > 0 ? counted(bodies.length, 'rule') : 'rules'}
      </Button>
    </>
  );
  const form =
    kind === 'pin' ? 'A student and then a team’s number or name' : 'Two or more students';
  return (
    <Dialog title="Paste many rules" footer={footer} onClose={onClose}>
      <div className={styles.stack}>
        <Select label="Kind of rule" options={KINDS} value={kind} onChange={setKind} />
        <TextArea
          label="One rule on each line"
          hint={`${form}, between commas or copied from a spreadsheet. Use names, ids or emails.`}
          data-autofocus
          rows={7}
          spellCheck={false}
          value={text}
          onChange={setText}
        />
        {faulty.length > 0 && <Faults lines={faulty} />}
        {checks.length > 0 && (
          <div className={styles.list}>
            <h3>Names to check</h3>
            <Paged items={checks} name="names">
              {(shown) => (
                <ul className={styles.list}>
                  {shown.map(({ typed, candidates, student }) => (
                    <NameCheck
                      key={typed}
                      typed={typed}
                      candidates={candidates}
                      student={verdicts.has(typed) ? verdicts.get(typed) : (student ?? undefined)}
                      onChange={(meant) => setVerdicts(new Map(verdicts).set(typed, meant))}
                    />
                  ))}
                </ul>
              )}
            </Paged>
          </div>
        )}
      </div>
    </Dialog>
  );
}
