import { expose } from 'comlink';
import { expect, it } from 'vitest';
import { ProblemError } from '../../src/solver/problem.ts';
import { findFault, score } from '../../src/solver/score.ts';
import { Search } from '../../src/solver/search.ts';
import { searchInPool, WorkerDied } from '../../src/worker/search-pool.ts';
import { SearchService } from '../../src/worker/search-service.ts';
import { defaultWorkers } from '../../src/worker/worker-count.ts';
import { pointsProblem } from '../support/points.ts';
import { randomProblem } from '../support/problems.ts';

const problem = randomProblem(1, { count: 240, groups: 12 });

/** Workers that run on this thread, behind real message channels. */
function localWorkers() {
  const workers = [];
  const spawn = (die) => {
    const { port1, port2 } = new MessageChannel();
    expose(new SearchService(), port2);
    const worker = { die, isOpen: true };
    workers.push(worker);
    const terminate = () => {
      worker.isOpen = false;
      port1.close();
    };
    return { endpoint: port1, terminate };
  };
  return { spawn, workers };
}

it('returns the best of its workers’ own streams, and closes them', async () => {
  const { spawn, workers } = localWorkers();
  const options = { iterations: 20, seed: 4 };
  const alone = [0, 1, 2].map((stream) => {
    const search = new Search(problem, options, () => 0, { stream, workers: 3 });
    search.advance(Infinity);
    return search.result().objective;
  });
  const result = await searchInPool(spawn, problem, { ...options, workers: 3 });
  expect(new Set(alone).size).toBe(3);
  expect(result.objective).toBe(Math.max(...alone));
  expect(workers.map(({ isOpen }) => isOpen)).toEqual([false, false, false]);
});

it('shares a large class out, and joins the shares into one true solution', async () => {
  const pins = Int32Array.from({ length: 4200 }, (_, at) => (at === 77 ? 5 : -1));
  const large = { ...pointsProblem(4200, 5), pins, perSize: true, sizePull: 0.1 };
  const reports = [];
  const search = (workers, onProgress) =>
    searchInPool(localWorkers().spawn, large, { iterations: 10, workers, onProgress });
  const [alone, shared] = [await search(1), await search(3, (report) => reports.push(report))];
  // Racing on the whole would add next to nothing to so short a search.
  const gain = ({ objective }) => objective - reports[0].objective;
  expect(gain(shared)).toBeGreaterThan(1.1 * gain(alone));
  expect(shared.optimal).toBe(false);
  for (const { groups, objective } of [...reports, shared]) {
    expect(findFault(large, groups)).toBeNull();
    expect(objective).toBeCloseTo(score(large, groups).objective, 6);
  }
  expect((await search(3)).groups).toEqual(shared.groups);
});

it('calls a shared class optimal once every worker has proven its zones', async () => {
  const zoneOf = (length, each) => Int32Array.from({ length }, (_, at) => Math.floor(at / each));
  // All but two zones hold a single group.
  const zones = {
    ofElement: zoneOf(4000, 4).map((zone) => (zone < 4 ? zone & 2 : zone)),
    ofGroup: zoneOf(1000, 1).map((zone) => (zone < 4 ? zone & 2 : zone)),
  };
  const zoned = { ...pointsProblem(4000, 4), zones };
  const alone = await searchInPool(localWorkers().spawn, zoned, { workers: 1 });
  const shared = await searchInPool(localWorkers().spawn, zoned, { workers: 2 });
  expect([alone.optimal, shared.optimal]).toEqual([true, true]);
  expect(shared.objective).toBeCloseTo(alone.objective, 6);
  expect(shared.bound).toBe(shared.objective);
});

it('keeps the best so far when it is stopped', async () => {
  const stop = new AbortController();
  const reports = [];
  const onProgress = (progress) => reports.push(progress) === 3 && stop.abort();
  const options = { seconds: 1000, workers: 1, signal: stop.signal, onProgress };
  const result = await searchInPool(localWorkers().spawn, problem, options);
  expect(reports).toHaveLength(3);
  expect(result.groups).toEqual(reports[2].groups);
  expect(result.objective).toBeGreaterThan(reports[0].objective);
  expect(findFault(problem, result.groups)).toBeNull();
});

it('says why a worker died', async () => {
  const { spawn, workers } = localWorkers();
  const onProgress = () => workers[1].die('out of memory');
  const search = searchInPool(spawn, problem, { seconds: 1000, workers: 2, onProgress });
  await expect(search).rejects.toEqual(new WorkerDied('out of memory'));
  expect(workers.some(({ isOpen }) => isOpen)).toBe(false);
});

it('passes on a refusal as bad input', async () => {
  const search = searchInPool(localWorkers().spawn, problem, { method: 'magic', workers: 1 });
  await expect(search).rejects.toBeInstanceOf(ProblemError);
});

it('leaves one core spare', () => {
  expect([0, 1, 2, 4, 64].map(defaultWorkers)).toEqual([1, 1, 1, 3, 8]);
});
