import { describe, expect, it } from 'vitest';
import { sizesOf } from '../../../src/solver/auto/sizes.ts';
import { deal } from '../../../src/solver/deal.ts';
import { Random } from '../../../src/solver/random.ts';
import { findFault, score } from '../../../src/solver/score.ts';
import { Search, solve } from '../../../src/solver/search.ts';
import { pointsProblem } from '../../support/points.ts';
import { bruteForce, randomProblem } from '../../support/problems.ts';

const run = (problem, options) => solve(problem, options, () => 0);

/** Every sample of a search, one per iteration. */
function watch(problem, options) {
  const search = new Search(problem, options, () => 0);
  const reports = [];
  for (let running = true; running;) {
    running = search.advance(0);
    reports.push(search.progress());
  }
  return { reports, result: search.result() };
}

describe('auto', () => {
  it.each([1, 2, 3, 4, 5, 6])('proves the optimum of tiny problem %i', (seed) => {
    const shape = { count: 9, groups: 3, ranges: true, weighted: true, terms: true, pins: true };
    const problem = randomProblem(seed, shape);
    const [result, best] = [run(problem, {}), bruteForce(problem)];
    expect(result.optimal).toBe(true);
    expect(result.broken).toBe(best.broken);
    expect(result.objective).toBeCloseTo(best.objective, 6);
  });

  it.each([
    ['random values', randomProblem(1, { count: 120, groups: 10, ranges: true })],
    ['points', pointsProblem(240, 5)],
  ])('passes the paper’s method in a tenth of its work on %s', (_, problem) => {
    const paper = run(problem, { method: 'so', iterations: 1500 });
    const ours = run(problem, { iterations: 150 });
    expect(ours.objective).toBeGreaterThan(paper.objective);
    expect(ours.optimal).toBe(false);
  });

  it('swings k out and back while its best stays legal and never falls', () => {
    const problem = randomProblem(2, { count: 96, groups: 8 });
    const { reports } = watch(problem, { iterations: 200 });
    const ks = new Set(reports.map(({ samples }) => samples[0].k));
    expect([...ks].sort()).toEqual([0, 1, 2, 3, 4]);
    reports.forEach((report, at) => {
      expect(findFault(problem, report.groups)).toBeNull();
      expect(report.objective).toBeGreaterThanOrEqual(reports[Math.max(0, at - 1)].objective);
    });
  });

  it.each([0.5, 0.97, 2])('still anneals when setting up takes %d of the time', (share) => {
    const problem = randomProblem(3, { count: 240, groups: 12 });
    // The clock jumps once the search has begun, and again past the limit a little later.
    let readings = 0;
    const clock = () => 1000 * (++readings < 3 ? 0 : readings < 9 ? share : 2);
    const hurried = solve(problem, { seconds: 1 }, clock);
    const descended = run(problem, { method: 'lcw', iterations: 50 });
    expect(hurried.objective).toBeGreaterThan(descended.objective);
  });

  it('parts a clique that is too large for a group, however strongly it holds', () => {
    const problem = randomProblem(4, { count: 240, groups: 30 });
    // None of these rows is among those that the texture is sampled from.
    const clique = Array.from({ length: 12 }, (_, at) => 10 * at + 3);
    for (const i of clique) {
      for (const j of clique) if (i !== j) problem.pairs.values[i * 240 + j] = 5000;
    }
    const { groups } = run(problem, { iterations: 60 });
    expect(findFault(problem, groups)).toBeNull();
    const together = clique.map((i) => clique.filter((j) => groups[j] === groups[i]).length);
    expect(Math.max(...together)).toBe(8);
  });

  it('keeps near its limit where judging the rules of huge groups is costly', () => {
    const problem = randomProblem(541, { count: 520, groups: 3, ranges: true, terms: true });
    expect(watch(problem, { iterations: 20 }).reports.length).toBeLessThan(150);
  });

  it('keeps k at 0 without the oscillation', () => {
    const options = { iterations: 50, without: ['oscillation'] };
    const { reports } = watch(randomProblem(2, { count: 96, groups: 8 }), options);
    expect(new Set(reports.map(({ samples }) => samples[0].k))).toEqual(new Set([0]));
  });

  it('gains from choosing the sizes', () => {
    // Filling the two roomy groups makes the most pairs, but every other group must give way.
    const problem = {
      ...pointsProblem(120, 12, 12),
      minSizes: Int32Array.of(10, 10, 10, 10, 10, 10, 10, 10, 2, 2),
      maxSizes: Int32Array.of(12, 12, 12, 12, 12, 12, 12, 12, 20, 20),
    };
    const chosen = run(problem, { iterations: 30 });
    expect(sizesOf(problem, chosen.groups).slice(8)).toEqual(Int32Array.of(20, 20));
    const without = run(problem, { iterations: 30, without: ['sizing'] });
    expect(chosen.objective).toBeGreaterThan(1.01 * without.objective);
  });

  it('ends at once where no pair is worth anything, with teams that differ by seed', () => {
    const problem = { ...pointsProblem(60, 4), pairs: { kind: 'distances', distances: [] } };
    const { reports, result } = watch(problem, { seconds: 1000 });
    expect(reports).toHaveLength(1);
    expect(result.optimal).toBe(true);
    expect(run(problem, { seed: 2 }).groups).not.toEqual(result.groups);
  });
});

describe('auto past the size of one table', () => {
  it('joins pairs that start in different blocks, and keeps a true running score', () => {
    const count = 3000;
    const others = Array.from({ length: count }, (_, at) => (at < 40 ? [count - 1 - at] : []));
    const pins = Int32Array.from({ length: count }, (_, at) => (at === 77 ? 5 : -1));
    const problem = { ...pointsProblem(count, 5), pins, terms: [{ kind: 'together', others }] };
    const { reports, result } = watch(problem, { iterations: 2500 });
    expect(findFault(problem, result.groups)).toBeNull();
    expect(result.broken).toBe(0);
    expect(reports.at(-1).broken).toBe(0);
    expect(reports.at(-1).objective).toBeCloseTo(result.objective, 5);
    const random = score(problem, deal(problem, new Random(1)));
    expect(result.objective).toBeGreaterThan(1.1 * random.objective);
  });

  it.each([45, 60, 90, 150, 300])(
    'ends when %i iterations run out inside a block',
    (iterations) => {
      const zoneOf = (length) => Int32Array.from({ length }, (_, at) => at % 2);
      const zones = { ofElement: zoneOf(1800), ofGroup: zoneOf(360) };
      const problem = { ...pointsProblem(1800, 5), zones };
      expect(findFault(problem, run(problem, { iterations }).groups)).toBeNull();
    },
  );

  it('has most of its gain before it builds any table', () => {
    const problem = pointsProblem(1000, 4);
    const { reports } = watch(problem, { iterations: 400 });
    const chance = score(problem, deal(problem, new Random(1))).objective;
    const gainAfter = (iterations) => reports.at(iterations).objective - chance;
    expect(gainAfter(30)).toBeGreaterThan(0.6 * gainAfter(-1));
  });

  it('improves groups too large for any table', () => {
    const problem = pointsProblem(1800, 900, 1);
    const { reports, result } = watch(problem, { iterations: 100 });
    expect(findFault(problem, result.groups)).toBeNull();
    expect(result.objective).toBeGreaterThan(reports[0].objective);
    expect(reports.at(-1).objective).toBeCloseTo(result.objective, 4);
  });
});
