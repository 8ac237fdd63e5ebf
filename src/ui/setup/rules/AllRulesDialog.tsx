import { useState, type ReactNode } from 'react';
import type { Rule } from '../../../classroom/classroom.ts';
import { wordsOf } from '../../../classroom/names/name-index.ts';
import { describeRule } from '../../../classroom/rules/index.ts';
import { unmetRules } from '../../../classroom/unmet.ts';
import { counted } from '../../../classroom/wording.ts';
import { useClassroom, useRound } from '../../../store/document.ts';
import { Button, Checkbox, Dialog, Paged, TextField } from '../../kit/index.ts';
import { removeRules, RuleList } from '../RuleList.tsx';
import { Note } from '../Section.tsx';
import styles from './RuleDialog.module.css';

interface AllRulesDialogProps {
  readonly onEdit: (rule: Rule) => void;
  readonly onClose: () => void;
}

export default function AllRulesDialog({ onEdit, onClose }: AllRulesDialogProps): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const [query, setQuery] = useState('');
  const [onlyUnmet, setOnlyUnmet] = useState(false);
  const unmet = new Set(unmetRules(classroom, round).map(({ rule }) => rule.id));
  const typed = wordsOf(query);
  const matching = round.rules.filter((rule) => {
    const text = typed.length > 0 ? wordsOf(describeRule(classroom, round, rule)).join(' ') : '';
    return typed.every((word) => text.includes(word)) && (!onlyUnmet || unmet.has(rule.id));
  });

  const footer = (
    <Button variant="danger" disabled={matching.length === 0} onClick={() => removeRules(matching)}>
      Remove {counted(matching.length, 'rule')}
    </Button>
  );
  return (
    <Dialog title="All rules" footer={footer} done onClose={onClose}>
      <div className={styles.list}>
        <TextField
          label="Find a rule"
          hideLabel
          placeholder="Find a student or a kind of rule"
          type="search"
          data-autofocus
          value={query}
          onChange={setQuery}
        />
        {(unmet.size > 0 || onlyUnmet) && (
          <Checkbox label="Only unmet rules" checked={onlyUnmet} onChange={setOnlyUnmet} />
        )}
        {matching.length > 0 ? (
          <Paged items={matching} name="rules">
            {(shown) => <RuleList rules={shown} onEdit={onEdit} />}
          </Paged>
        ) : (
          <Note>No rule matches.</Note>
        )}
      </div>
    </Dialog>
  );
}
