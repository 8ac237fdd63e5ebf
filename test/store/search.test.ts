import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { moveStudent, setLocked } from '../../src/classroom/team-edits.ts';
import { editRound, getRound, openClassroom, undo, useDocument } from '../../src/store/document.ts';
import { useMessages } from '../../src/store/messages.ts';
import { SampleTrail } from '../../src/store/sample-trail.ts';
import {
  finishSearch,
  formTeams,
  stopEarly,
  tryAnother,
  useSearch,
} from '../../src/store/search.ts';
import { searchInBrowser } from '../../src/worker/browser-search.ts';
import { WorkerDied } from '../../src/worker/search-pool.ts';
import { formedClass, smallClass } from '../support/small-class.ts';

vi.mock('../../src/worker/browser-search.ts');

/** Three ways to split twelve, each better than the last. */
const SPLITS = ['000011112222', '012012012012', '001122001122'];
const solution = (rank: number) => ({
  groups: Int32Array.from(SPLITS[rank], Number),
  objective: rank,
  broken: 0,
  seconds: 0,
});

function splitOf(teams) {
  const { students } = useDocument.getState().classroom.roster;
  return students
    .map(({ key }) => teams.findIndex(({ members }) => members.includes(key)))
    .join('');
}

/** Starts a search whose worker is played by the test. */
async function start(form = formTeams) {
  let worker;
  vi.mocked(searchInBrowser).mockImplementation(
    (_, { onProgress, signal }) =>
      new Promise((resolve, reject) => {
        worker = {
          signal,
          report: (rank) => onProgress({ ...solution(rank), samples: [] }),
          finish: (rank, optimal = false) => (
            resolve({ ...solution(rank), optimal, bound: null }),
            over
          ),
          die: () => (reject(new WorkerDied('out of memory')), over),
        };
      }),
  );
  const over = form();
  await vi.advanceTimersByTimeAsync(200);
  return worker;
}

const labels = () => useDocument.getState().past.map(({ label }) => label);

beforeEach(() => {
  vi.useFakeTimers();
  openClassroom(smallClass());
});
afterEach(() => vi.useRealTimers());

test('live teams stay out of the document, and the whole search is one step', async () => {
  const worker = await start();
  worker.report(0);
  expect(splitOf(useSearch.getState().live)).toBe(SPLITS[0]);
  expect(getRound().teams).toEqual([]);
  await worker.finish(2);
  expect(splitOf(getRound().teams)).toBe(SPLITS[2]);
  expect(labels()).toEqual(['Form teams']);
  expect(useSearch.getState()).toMatchObject({ running: false, live: null });
});

test('the board changes calmly, and only for the better', async () => {
  const worker = await start();
  worker.report(0);
  worker.report(1);
  expect(splitOf(useSearch.getState().live)).toBe(SPLITS[0]);
  vi.advanceTimersByTime(500);
  worker.report(1);
  const { live } = useSearch.getState();
  expect(splitOf(live)).toBe(SPLITS[1]);
  vi.advanceTimersByTime(500);
  worker.report(1);
  expect(useSearch.getState().live).toBe(live);
});

test('Stop keeps the best, even where the board has not shown it yet', async () => {
  const worker = await start();
  worker.report(0);
  worker.report(1);
  finishSearch();
  expect(worker.signal.aborted).toBe(true);
  expect(splitOf(getRound().teams)).toBe(SPLITS[1]);
});

test('Stop says when nothing was ready, and when it has replaced earlier teams', async () => {
  const toastsOnStopping = async (rank?: number) => {
    useMessages.setState({ toasts: [] });
    const worker = await start();
    if (rank !== undefined) worker.report(rank);
    stopEarly();
    return useMessages.getState().toasts.map(({ text }) => text);
  };
  expect(await toastsOnStopping()).toEqual([expect.stringContaining('Nothing has changed')]);
  expect(await toastsOnStopping(2)).toEqual([]);
  expect(await toastsOnStopping(0)).toEqual([expect.stringContaining('Undo brings back')]);
});

test('an edit applies to the teams on screen, and the search never overwrites it', async () => {
  const worker = await start();
  worker.report(0);
  worker.report(1);
  editRound('Move', (round) =>
    moveStudent(round, round.teams[0].members[0], { kind: 'team', id: round.teams[2].id }),
  );
  worker.report(2);
  await worker.finish(2);
  expect(splitOf(getRound().teams)).toBe('200011112222');
  expect(labels()).toEqual(['Form teams', 'Move']);
});

test('undo during a search goes back to before it', async () => {
  const worker = await start();
  worker.report(0);
  undo();
  await worker.finish(2);
  expect(getRound().teams).toEqual([]);
});

test('a search never lands in another class', async () => {
  const worker = await start();
  openClassroom(smallClass());
  worker.report(0);
  await worker.finish(2);
  expect([getRound().teams, useSearch.getState().live]).toEqual([[], null]);
});

test('a search that is stopped while it is being prepared starts no worker', async () => {
  vi.mocked(searchInBrowser).mockClear();
  vi.useRealTimers();
  const over = formTeams();
  // This timer falls between the search's two pauses.
  await new Promise((resume) => setTimeout(resume));
  finishSearch();
  await over;
  expect(searchInBrowser).not.toHaveBeenCalled();
  expect(labels()).toEqual([]);
});

test('a dead worker is reported, and its best teams are kept', async () => {
  const worker = await start();
  worker.report(0);
  worker.report(1);
  await worker.die();
  expect(splitOf(getRound().teams)).toBe(SPLITS[1]);
  expect(useSearch.getState().failure.text).toContain('out of memory');
});

test('impossible sizes are explained until the set-up changes', async () => {
  editRound('Sizes', (round) => ({ ...round, sizes: { kind: 'count', teams: 20 } }));
  await start();
  expect(useSearch.getState().failure.text).toMatch(/20 teams.*12/);
  undo();
  expect(useSearch.getState().failure).toBeNull();
});

test('with every team locked, it says that nobody is left to place', async () => {
  openClassroom(formedClass().classroom);
  editRound('Lock', (round) =>
    round.teams.reduce((now, { id }) => setLocked(now, id, true), round),
  );
  await start();
  expect(useSearch.getState().failure.text).toContain('locked');
});

test('"Try another" admits to finding the same teams', async () => {
  openClassroom(formedClass().classroom);
  await (await start(tryAnother)).finish(0);
  expect(useMessages.getState().toasts.at(-1).text).toContain('No other good teams');
});

test('a proof counts for the teacher’s settings, but not for "Try another"', async () => {
  await (await start()).finish(1, true);
  expect(useSearch.getState().proven).toBe(true);
  await (await start(tryAnother)).finish(2, true);
  expect(useSearch.getState().proven).toBe(false);
});

test('the chart’s trail stays short and spans the whole search', () => {
  const trail = new SampleTrail();
  let kept;
  for (let seconds = 0; seconds < 5000; seconds++) kept = trail.add([{ seconds }]);
  expect(kept.length).toBeGreaterThan(100);
  expect(kept.length).toBeLessThanOrEqual(300);
  expect([kept[0].seconds, kept.at(-1).seconds]).toEqual([0, 4999]);
});
