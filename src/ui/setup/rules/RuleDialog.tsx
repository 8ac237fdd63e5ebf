import { useState, type ReactNode } from 'react';
import type { Rule, RuleBody } from '../../../classroom/classroom.ts';
import { withRules } from '../../../classroom/document.ts';
import { editRound, useClassroom, useRound } from '../../../store/document.ts';
import { Button, Dialog, Notice } from '../../kit/index.ts';
import { RULE_CHOICES } from '../rule-choices.ts';
import { earlierTeamsEditor } from './EarlierTeamsFields.tsx';
import type { Editor } from './editor.ts';
import { meetEditor } from './MeetFields.tsx';
import { namesEditor } from './NamesFields.tsx';
import { pinEditor } from './PinFields.tsx';
import styles from './RuleDialog.module.css';
import { studentsEditor } from './StudentsFields.tsx';
import { valuesEditor } from './ValuesFields.tsx';

const EDITORS: Record<Rule['kind'], Editor<RuleBody>> = {
  apart: studentsEditor,
  together: studentsEditor,
  pin: pinEditor,
  'never-alone': valuesEditor,
  'each-team': valuesEditor,
  'new-teammates': earlierTeamsEditor,
  meet: meetEditor,
  requests: namesEditor,
  'not-with': namesEditor,
};

function store(body: RuleBody, existing: Rule | null): void {
  editRound(existing ? 'Change a rule' : 'Add a rule', (round) => {
    if (!existing) return withRules(round, [body]);
    const { id } = existing;
    return {
      ...round,
      rules: round.rules.map((rule) => (rule.id === id ? { ...body, id } : rule)),
    };
  });
}

interface RuleDialogProps {
  /** A rule to change, or a kind of rule to add. */
  readonly subject: Rule | Rule['kind'];
  readonly onClose: () => void;
}

export default function RuleDialog({ subject, onClose }: RuleDialogProps): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const [kind, existing] = typeof subject === 'string' ? [subject, null] : [subject.kind, subject];
  const editor = EDITORS[kind];
  const [body, setBody] = useState<RuleBody>(
    () => existing ?? editor.blank(kind, classroom, round),
  );
  const [added, setAdded] = useState(0);
  const [refused, setRefused] = useState(false);
  const lack = editor.lacks(body);

  function save(then: () => void): void {
    setRefused(lack !== null);
    if (lack !== null) return;
    store(body, existing);
    then();
  }

  function startAnother(): void {
    setBody(editor.blank(kind, classroom, round));
    setAdded(added + 1);
  }

  const footer = (
    <>
      <span className={styles.tally} role="status">
        {added > 0 && `${added} added`}
      </span>
      <Button onClick={onClose}>{added > 0 ? 'Done' : 'Cancel'}</Button>
      {editor.repeats && !existing && (
        <Button onClick={() => save(startAnother)}>Save and next</Button>
      )}
      <Button variant="primary" onClick={() => save(onClose)}>
        Save rule
      </Button>
    </>
  );
  const { title, hint } = RULE_CHOICES[kind];
  return (
    <Dialog title={title} description={`${hint}.`} footer={footer} onClose={onClose}>
      <div className={styles.stack}>
        <editor.Fields key={added} body={body} onChange={setBody} />
        {refused && lack && <Notice tone="bad">{lack}</Notice>}
      </div>
    </Dialog>
  );
}
