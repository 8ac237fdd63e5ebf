import { Search } from 'lucide-react';
import { use, type KeyboardEvent, type ReactNode } from 'react';
import type { Round } from '../../classroom/classroom.ts';
import type { Roster, StudentKey } from '../../roster/roster.ts';
import { getRound } from '../../store/document.ts';
import { useSearch } from '../../store/search.ts';
import { useView } from '../../store/view.ts';
import { announce, TextField } from '../kit/index.ts';
import { RowContext } from './board-context.ts';
import { useBoard } from './board-state.ts';
import { findStudents, likeliestFirst } from './find.ts';
import styles from './Toolbar.module.css';
import { labelOf, whereIs } from './words.ts';

/** During a search the board shows teams that are not in the round yet. */
function roundOnScreen(): Round {
  const round = getRound();
  return { ...round, teams: useSearch.getState().live ?? round.teams };
}

/** The likeliest matches, then the rest as the board lists them: team by team, and the tray. */
function matchesOf(roster: Roster, query: string): StudentKey[] {
  const found = findStudents(roster, query);
  if (!found) return [];
  const { teams } = roundOnScreen();
  const seated = teams.flatMap(({ members }) => members.filter((student) => found.has(student)));
  return likeliestFirst(roster, [...new Set([...seated, ...found])], query);
}

/** Marks every match and scrolls to the first. Enter goes on to the next, and Down goes to it. */
export function FindStudent(): ReactNode {
  const { roster, found } = use(RowContext);
  const query = useView((state) => state.query);

  function show(matches: readonly StudentKey[], at: number, focus = false): void {
    const student = matches.at(at % matches.length);
    useBoard.setState({ wanted: student === undefined ? null : { id: student, focus } });
    if (student !== undefined)
      announce(`${labelOf(roster, student)} is ${whereIs(roundOnScreen(), student)}.`);
  }

  function onChange(text: string): void {
    useView.setState({ query: text });
    show(matchesOf(roster, text), 0);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onChange('');
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const matches = matchesOf(roster, query);
    const at = matches.indexOf(useBoard.getState().wanted?.id ?? '');
    if (event.key === 'ArrowDown') show(matches, Math.max(0, at), true);
    else show(matches, event.shiftKey ? at - 1 : at + 1);
  }

  return (
    <div className={styles.find}>
      <TextField
        type="search"
        label="Find a student"
        hideLabel
        placeholder="Find a student"
        value={query}
        onChange={onChange}
        onKeyDown={onKeyDown}
      />
      <Search size={15} aria-hidden />
      <span role="status">
        {found && `${found.size > 0 ? found.size.toLocaleString('en-GB') : 'None'} found`}
      </span>
    </div>
  );
}
