import { X } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { Classroom, Rule } from '../../classroom/classroom.ts';
import { describeRule, resolveRule } from '../../classroom/rules/index.ts';
import { unmetRules } from '../../classroom/unmet.ts';
import { counted } from '../../classroom/wording.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { announce, Badge, IconButton } from '../kit/index.ts';
import { RULE_CHOICES } from './rule-choices.ts';
import styles from './RuleList.module.css';

export function removeRules(gone: readonly Rule[]): void {
  const ids = new Set(gone.map(({ id }) => id));
  editRound(`Remove ${counted(gone.length, 'rule')}`, (round) => ({
    ...round,
    rules: round.rules.filter(({ id }) => !ids.has(id)),
  }));
  announce(`Removed ${counted(gone.length, 'rule')}`);
}

function namesToCheck(classroom: Classroom, rule: Rule): number {
  const resolved = resolveRule(classroom, rule);
  if (!('mentions' in resolved)) return 0;
  const unsettled = resolved.mentions.filter(
    ({ certainty }) => certainty === 'doubtful' || certainty === 'unknown',
  );
  return new Set(unsettled.map(({ typed }) => typed)).size;
}

interface RuleListProps {
  readonly rules: readonly Rule[];
  readonly onEdit: (rule: Rule) => void;
}

export function RuleList({ rules, onEdit }: RuleListProps): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const list = useRef<HTMLUListElement>(null);
  const unmet = new Set(unmetRules(classroom, round).map(({ rule }) => rule.id));

  function remove(at: number): void {
    // The focus would be lost with the row, so it moves to a neighbour or to the section's button.
    const rows = list.current?.children;
    const next =
      rows?.item(at + 1) ?? rows?.item(at - 1) ?? list.current?.closest('section, dialog');
    next?.querySelector('button')?.focus();
    removeRules([rules[at]]);
  }

  return (
    <ul ref={list} className={styles.rules} aria-label="Rules">
      {rules.map((rule, at) => {
        const { icon: Icon } = RULE_CHOICES[rule.kind];
        const text = describeRule(classroom, round, rule);
        const doubts = namesToCheck(classroom, rule);
        return (
          <li key={rule.id} className={styles.rule}>
            <button
              type="button"
              className={styles.edit}
              title={`Edit: ${text}`}
              onClick={() => onEdit(rule)}
            >
              <Icon size={15} aria-hidden />
              <span className={styles.words}>
                <span className={styles.text}>{text}</span>
                {unmet.has(rule.id) && <Badge tone="bad">Unmet</Badge>}
                {doubts > 0 && <Badge tone="warn">{counted(doubts, 'name')} to check</Badge>}
              </span>
            </button>
            <IconButton icon={X} size="sm" label={`Remove: ${text}`} onClick={() => remove(at)} />
          </li>
        );
      })}
    </ul>
  );
}
