import { Ellipsis, Lock, LockOpen, Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Team } from '../../classroom/classroom.ts';
import { isNameTaken } from '../../classroom/team-edits.ts';
import { getRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { IconButton, Menu, MenuItem, MenuSeparator, PromptDialog } from '../kit/index.ts';
import { lock, removeTeam, rename } from './actions.ts';
import styles from './TeamCard.module.css';

function TeamItems({
  team,
  onRename,
}: {
  readonly team: Team;
  readonly onRename: () => void;
}): ReactNode {
  return (
    <>
      <MenuItem icon={Pencil} onSelect={onRename}>
        Rename
      </MenuItem>
      <MenuItem
        icon={team.locked ? LockOpen : Lock}
        hint={team.locked ? undefined : 'It stays as it is when the rest are formed again'}
        onSelect={() => lock(team)}
      >
        {team.locked ? 'Unlock' : 'Lock'}
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        icon={Trash2}
        danger
        disabled={getRound().teams.length < 2}
        onSelect={() => removeTeam(team)}
      >
        Remove team
      </MenuItem>
    </>
  );
}

export function TeamTools({ team }: { readonly team: Team }): ReactNode {
  const [renaming, setRenaming] = useState(false);
  return (
    // Reaching for a team's tools holds the board still, so that they act on what the teacher saw.
    <div className={styles.tools} onClickCapture={stopSearch}>
      <IconButton
        icon={team.locked ? Lock : LockOpen}
        label={`Lock ${team.name}`}
        size="sm"
        aria-pressed={team.locked}
        className={styles.lock}
        onClick={() => lock(team)}
      />
      <Menu label={`Options for ${team.name}`} icon={Ellipsis} size="sm" align="end">
        <TeamItems team={team} onRename={() => setRenaming(true)} />
      </Menu>
      {renaming && (
        <PromptDialog
          title="Rename team"
          label="Name"
          initial={team.name}
          action="Rename"
          check={(name) =>
            isNameTaken(getRound(), name, team.id) ? 'Another team has that name.' : null
          }
          onSubmit={(name) => rename(team, name)}
          onClose={() => setRenaming(false)}
        />
      )}
    </div>
  );
}
