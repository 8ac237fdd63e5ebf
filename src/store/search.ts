import { create } from 'zustand';
import type { Team } from '../classroom/classroom.ts';
import { compile, teamsFrom, type Compiled } from '../classroom/compile.ts';
import { activeRound, withTeams } from '../classroom/document.ts';
import { markFormed } from '../classroom/formed-with.ts';
import { objectiveOf } from '../classroom/objective.ts';
import { SetupError } from '../classroom/setup-error.ts';
import { counted } from '../classroom/wording.ts';
import type { Progress, Sample } from '../solver/options.ts';
import { isBetter, ProblemError, type Solution } from '../solver/problem.ts';
import { searchInBrowser } from '../worker/browser-search.ts';
import { causeOf } from './cause-of.ts';
import { beforeChange, editRound, getClassroom, getRound, useDocument } from './document.ts';
import { announce, toast } from './messages.ts';
import { SampleTrail } from './sample-trail.ts';
import { useSearchOptions } from './search-options.ts';
import { useView } from './view.ts';

interface Failure {
  readonly title: string;
  readonly text: string;
}

interface SearchState {
  readonly running: boolean;
  /** The teams on screen while a search runs. They join the document only when it ends. */
  readonly live: readonly Team[] | null;
  /** The course of the running search, or of the last one. */
  readonly samples: readonly Sample[];
  /** Whether the last search proved that no teams suit its settings better. */
  readonly proven: boolean;
  readonly failure: Failure | null;
}

/** One search, from the press of the button to its undo step. */
interface Attempt {
  readonly label: string;
  readonly different: boolean;
  readonly stopper: AbortController;
  /** The best teams so far, which may be newer than those on screen. */
  best: () => readonly Team[] | null;
}

/** Slow enough to read, and slower still where a new board is much work. */
const CALM_MILLISECONDS = 400;
/** A search opens with a random deal, which need not flash up before better teams. */
const OPENING_MILLISECONDS = 120;
/** The chart waits this long after a new board, since it would make React start that over. */
const DRAWING_MILLISECONDS = 150;
const STUDENTS_PER_MILLISECOND = 10;

const IDLE: SearchState = { running: false, live: null, samples: [], proven: false, failure: null };

export const useSearch = create<SearchState>(() => IDLE);

let attempt: Attempt | null = null;

/** Ends the search, and makes one undo step of its teams if it has any. */
function end(teams: readonly Team[] | null): void {
  if (!attempt) return;
  const { label, stopper } = attempt;
  attempt = null;
  stopper.abort();
  if (teams) editRound(label, (round) => markFormed(withTeams(round, teams)));
  useSearch.setState({ running: false, live: null });
}

/** Ends any search at once, and keeps the teams that are on screen. */
export function stopSearch(): void {
  end(useSearch.getState().live);
}

function sameTeammates(before: readonly Team[], after: readonly Team[]): boolean {
  const lineups = (teams: readonly Team[]): string =>
    JSON.stringify(teams.map(({ members }) => members.toSorted().join('\n')).sort());
  return lineups(before) === lineups(after);
}

/** Ends any search at once, and keeps the best teams that it found. */
export function finishSearch(): void {
  if (!attempt) return;
  const teams = attempt.best();
  if (teams && attempt.different && sameTeammates(getRound().teams, teams)) {
    toast('No other good teams were found. Fewer pins, locks or rules would leave more choice.');
  }
  end(teams);
  announce(teams ? `${counted(teams.length, 'team')} formed.` : 'Stopped.');
}

/** The Stop button. A search cut short may have done worse than the teams that it replaces. */
export function stopEarly(): void {
  const before = getRound().teams;
  finishSearch();
  if (getRound().teams === before)
    toast('Stopped before any teams were ready. Nothing has changed.');
  else if (before.length > 0) toast('Stopped early. Undo brings back the teams that you had.');
}

function explain(error: unknown, teamsKept: boolean): Failure {
  const cause = causeOf(error);
  if (error instanceof SetupError || error instanceof ProblemError) {
    return { title: 'Teams could not be formed', text: cause };
  }
  const kept = teamsKept ? 'These are the best teams that it had found' : 'Nothing was lost';
  return {
    title: 'The search stopped unexpectedly',
    text: `${kept}. Try again. The cause: ${cause}`,
  };
}

/** A team that is on screen already stays the same object, so that its card is left alone. */
function teamsOf(compiled: Compiled, { groups }: Solution): readonly Team[] {
  const { live } = useSearch.getState();
  return teamsFrom(compiled, groups).map((team, position) => {
    const shown = live?.[position];
    const same =
      shown?.members.length === team.members.length &&
      shown.members.every((student, seat) => student === team.members[seat]);
    return same ? shown : team;
  });
}

function follow(mine: Attempt, compiled: Compiled): (progress: Progress) => void {
  const trail = new SampleTrail();
  const pause = Math.max(CALM_MILLISECONDS, compiled.problem.count / STUDENTS_PER_MILLISECOND);
  let shown: Solution | null = null;
  let due = performance.now() + OPENING_MILLISECONDS;
  let chartDue = 0;
  return (progress) => {
    if (attempt !== mine) return;
    mine.best = () => teamsOf(compiled, progress);
    const samples = trail.add(progress.samples);
    if (performance.now() >= chartDue) useSearch.setState({ samples });
    if (performance.now() < due || (shown && !isBetter(progress, shown))) return;
    shown = progress;
    due = performance.now() + pause;
    chartDue = performance.now() + DRAWING_MILLISECONDS;
    useSearch.setState({ live: mine.best() });
  };
}

/** Lets the page answer between the steps that a large class makes long. False if it was ended. */
async function goesOn(mine: Attempt): Promise<boolean> {
  await new Promise((resume) => setTimeout(resume));
  return attempt === mine;
}

async function search(mine: Attempt): Promise<void> {
  if (!(await goesOn(mine))) return;
  // The larger part of compiling, which finds it in the cache.
  objectiveOf(getClassroom(), getRound());
  if (!(await goesOn(mine))) return;
  const compiled = compile(getClassroom(), getRound(), { different: mine.different });
  if (compiled.students.length === 0) {
    throw new SetupError('Nobody is left to place: everyone is absent or in a locked team.');
  }
  const options = useSearchOptions.getState();
  const result = await searchInBrowser(compiled.problem, {
    ...options,
    seed: options.seed ?? Math.floor(Math.random() * 2 ** 31),
    signal: mine.stopper.signal,
    onProgress: follow(mine, compiled),
  });
  if (!result || attempt !== mine) return;
  mine.best = () => teamsOf(compiled, result);
  // "Try another" solves a slightly different problem, so its proof says nothing of this one.
  useSearch.setState({ proven: result.optimal && !mine.different });
}

async function run(label: string, different: boolean): Promise<void> {
  stopSearch();
  const mine: Attempt = { label, different, stopper: new AbortController(), best: () => null };
  attempt = mine;
  useSearch.setState({ ...IDLE, running: true });
  useView.setState({ pane: 'board' });
  announce('Forming teams.');
  try {
    await search(mine);
    if (attempt === mine) finishSearch();
  } catch (error) {
    if (attempt !== mine) return;
    const teams = mine.best();
    end(teams);
    useSearch.setState({ failure: explain(error, teams !== null) });
  }
}

/** Both resolve when the search is over, and report their own failures. */
export const formTeams = (): Promise<void> => run('Form teams', false);
export const tryAnother = (): Promise<void> => run('Try another', true);

export function dismissFailure(): void {
  useSearch.setState({ failure: null });
}

beforeChange(stopSearch);

useDocument.subscribe(({ classroom: now }, { classroom: before }) => {
  const sameRound = now && before && activeRound(now).id === activeRound(before).id;
  useSearch.setState(sameRound ? { failure: null } : IDLE);
});
