import { ClipboardPaste, Plus } from 'lucide-react';
import { lazy, useRef, useState, type ReactNode } from 'react';
import type { Rule } from '../../classroom/classroom.ts';
import { useRound } from '../../store/document.ts';
import { Button, ErrorBoundary, Menu, MenuItem, MenuSeparator, OnDemand } from '../kit/index.ts';
import { Offers } from './Offers.tsx';
import { RULE_CHOICES } from './rule-choices.ts';
import styles from './RuleList.module.css';
import { RuleList } from './RuleList.tsx';
import { Note, Section } from './Section.tsx';

const RuleDialog = lazy(() => import('./rules/RuleDialog.tsx'));
const PasteRulesDialog = lazy(() => import('./rules/PasteRulesDialog.tsx'));
const AllRulesDialog = lazy(() => import('./rules/AllRulesDialog.tsx'));

const MOST_SHOWN = 8;

export function RulesSection(): ReactNode {
  const { rules } = useRound();
  const [editing, setEditing] = useState<Rule | Rule['kind'] | null>(null);
  const [open, setOpen] = useState<'paste' | 'all' | null>(null);
  // A rule about the whole class must not be lost among hundreds of pairs.
  const general = rules.filter((rule) => 'column' in rule || 'columns' in rule);
  const shown = [...new Set([...general, ...rules])].slice(0, MOST_SHOWN);
  const list = useRef<HTMLDivElement>(null);

  function closeEditor(close: (nothing: null) => void): void {
    close(null);
    // On a laptop the list starts below the fold, where a saved rule would seem lost.
    requestAnimationFrame(() => list.current?.scrollIntoView({ block: 'nearest' }));
  }

  const add = (
    <Menu label="Add a rule" text="Add rule" icon={Plus} variant="ghost" size="sm" align="end">
      {Object.entries(RULE_CHOICES).map(([kind, { title, hint, icon }]) => (
        <MenuItem
          key={kind}
          icon={icon}
          hint={hint}
          onSelect={() => setEditing(kind as Rule['kind'])}
        >
          {title}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={ClipboardPaste} onSelect={() => setOpen('paste')}>
        Paste many rules
      </MenuItem>
    </Menu>
  );
  return (
    <Section title="Rules" action={add}>
      {rules.length === 0 ? (
        <Note>Keep students apart or together, and more. Rules come before goals.</Note>
      ) : (
        <div ref={list} className={styles.reveal}>
          <RuleList rules={shown} onEdit={setEditing} />
        </div>
      )}
      {rules.length > shown.length && (
        <Button variant="link" size="sm" className={styles.more} onClick={() => setOpen('all')}>
          Show all {rules.length.toLocaleString('en-GB')} rules
        </Button>
      )}
      <Offers />
      <ErrorBoundary name="The rule editor">
        <OnDemand>
          {open === 'paste' && <PasteRulesDialog onClose={() => closeEditor(setOpen)} />}
        </OnDemand>
        <OnDemand>
          {open === 'all' && <AllRulesDialog onEdit={setEditing} onClose={() => setOpen(null)} />}
        </OnDemand>
        <OnDemand>
          {editing && <RuleDialog subject={editing} onClose={() => closeEditor(setEditing)} />}
        </OnDemand>
      </ErrorBoundary>
    </Section>
  );
}
