import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Classroom, Round } from '../../classroom/classroom.ts';
import { hasTeams, removeRound, repeatedPairs } from '../../classroom/rounds.ts';
import { counted } from '../../classroom/wording.ts';
import { editClassroom, editRound, useClassroom, useRound } from '../../store/document.ts';
import { useSearch } from '../../store/search.ts';
import { Badge, Menu, MenuItem, MenuSeparator, PromptDialog, toast } from '../kit/index.ts';
import { NewRoundDialog, takenRoundName } from './NewRoundDialog.tsx';
import styles from './RoundMenu.module.css';

/** Null for a round that has no teams, or none before it to repeat. */
function repeatsIn(classroom: Classroom, round: Round): number | null {
  const first = classroom.rounds.find(hasTeams);
  return hasTeams(round) && round !== first ? repeatedPairs(classroom, round) : null;
}

function repeatText(pairs: number): string {
  return pairs === 0 ? 'No pairs repeat' : counted(pairs, 'pair repeats', 'pairs repeat');
}

function hintFor(classroom: Classroom, round: Round): string {
  if (!hasTeams(round)) return 'No teams yet';
  const pairs = repeatsIn(classroom, round);
  const teams = counted(round.teams.length, 'team');
  return pairs === null ? teams : `${teams} · ${repeatText(pairs)}`;
}

function show({ id }: Round): void {
  editClassroom('Open a round', (now) => ({ ...now, activeRoundId: id }), { undoable: false });
}

function remove({ id, name }: Round): void {
  editClassroom(`Delete ${name}`, (now) => removeRound(now, id));
  toast(`Deleted “${name}”. Undo brings it back.`);
}

function Rounds(): ReactNode {
  const classroom = useClassroom();
  const open = useRound();
  return classroom.rounds.map((round) => (
    <MenuItem
      key={round.id}
      checked={round === open}
      hint={hintFor(classroom, round)}
      onSelect={() => show(round)}
    >
      <bdi>{round.name}</bdi>
    </MenuItem>
  ));
}

function Repeats(): ReactNode {
  const classroom = useClassroom();
  const round = useRound();
  const searching = useSearch(({ running }) => running);
  const pairs = useMemo(() => repeatsIn(classroom, round), [classroom, round]);
  if (pairs === null || searching) return null;
  return (
    <span className={styles.repeats} title="Teammates who were together in an earlier round">
      <Badge tone={pairs === 0 ? 'good' : 'warn'}>{repeatText(pairs)}</Badge>
    </span>
  );
}

export function RoundMenu(): ReactNode {
  const { rounds } = useClassroom();
  const round = useRound();
  const [dialog, setDialog] = useState<'new' | 'rename' | null>(null);
  const close = (): void => setDialog(null);
  return (
    <>
      <Menu label="Round" variant="ghost" text={round.name}>
        <Rounds />
        <MenuSeparator />
        <MenuItem icon={Plus} hint="New teams for a new project" onSelect={() => setDialog('new')}>
          New round…
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
          Rename this round…
        </MenuItem>
        {rounds.length > 1 && (
          <MenuItem icon={Trash2} danger onSelect={() => remove(round)}>
            Delete this round
          </MenuItem>
        )}
      </Menu>
      <Repeats />
      {dialog === 'new' && <NewRoundDialog onClose={close} />}
      {dialog === 'rename' && (
        <PromptDialog
          title="Rename this round"
          label="Name"
          initial={round.name}
          action="Rename"
          check={(name) => (name === round.name ? null : takenRoundName(rounds, name))}
          onSubmit={(name) => editRound('Rename the round', (now) => ({ ...now, name }))}
          onClose={close}
        />
      )}
    </>
  );
}
