import { LayoutGrid, Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { withRules } from '../../classroom/document.ts';
import { offeredRules, teamColumns, teamsInColumn } from '../../classroom/offers.ts';
import type { Column } from '../../roster/roster.ts';
import { editRound, useClassroom, useRound } from '../../store/document.ts';
import { Button } from '../kit/index.ts';
import styles from './RuleList.module.css';
import { Note } from './Section.tsx';

function showTeams(column: Column): void {
  editRound(`Use the teams in ${column.header}`, (round, { roster }) => ({
    ...round,
    teams: teamsInColumn(roster, round, column),
  }));
}

/** One click for each thing that the file's own columns call for. */
export function Offers(): ReactNode {
  const { roster } = useClassroom();
  const { rules, teams } = useRound();
  const offered = useMemo(() => offeredRules(roster), [roster]);
  const offers = offered.filter(({ body }) => !rules.some(({ kind }) => kind === body.kind));
  const latestTeams = teams.length === 0 ? teamColumns(roster).at(-1) : undefined;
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
            onClick={() => editRound('Add a rule', (round) => withRules(round, [body]))}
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
