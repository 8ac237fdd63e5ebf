import { LayoutGrid, Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { withRules } from '../../classroom/document.ts';
import { teamColumns, teamsInColumn } from '../../classroom/offers.ts';
import type { Column } from '../../roster/roster.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { Button } from '../kit/index.ts';
import styles from './RuleList.module.css';
import { Note } from './Section.tsx';
import { unusedRules } from './unused-rules.ts';

function showTeams(column: Column): void {
  editRound(`Use the teams in ${column.header}`, (round, { roster }) => ({
    ...round,
    teams: teamsInColumn(roster, round, column),
  }));
}

/** One click for each thing that the file's own columns call for. */
export function Offers(): ReactNode {
  const { roster } = useClassroom();
  const round = useRound();
  const offers = useMemo(() => unusedRules(roster, round), [roster, round]);
  const latestTeams = round.teams.length === 0 ? teamColumns(roster).at(-1) : undefined;
  if (offers.length === 0 && !latestTeams) return null;
  return (
    <>
      <Note>From this file:</Note>
      <div className={styles.offers}>
        {offers.map(({ label, body }) => (
          <Button
            key={label}
            size="sm"
            icon={Plus}
            aria-label={`Add rule: ${label}`}
            onClick={() => editRound('Add a rule', (now) => withRules(now, [body]))}
          >
            {label}
          </Button>
        ))}
        {latestTeams && (
          <Button size="sm" icon={LayoutGrid} onClick={() => showTeams(latestTeams)}>
            Use “{latestTeams.header}” as the current teams
          </Button>
        )}
      </div>
    </>
  );
}
