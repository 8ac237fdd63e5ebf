import { describe, expect, it } from 'vitest';
import { compileKernel } from '../../../src/solver/anneal/assembly/compile.js';
import { KERNEL_BASE64 } from '../../../src/solver/anneal/kernel-bytes.ts';
import { vectorEngine } from '../../../src/solver/anneal/vector-engine.ts';
import { solve } from '../../../src/solver/search.ts';
import { randomProblem } from '../../support/problems.ts';

describe('the vector kernel', () => {
  it('is what its source compiles to', async () => {
    expect(KERNEL_BASE64).toBe(await compileKernel());
  });

  it('loads', () => {
    expect(vectorEngine()).not.toBeNull();
  });

  it.each([
    { count: 96, groups: 8 },
    { count: 101, groups: 7, ranges: true },
    { count: 75, groups: 15, ranges: true, weighted: true, terms: true, pins: true },
    { count: 90, groups: 40 },
  ])('takes the very same steps as the plain path on %o', (shape) => {
    const problem = randomProblem(3, shape);
    // Too short to converge, so any one differing step would show in the result.
    const run = (seed, without) => solve(problem, { iterations: 12, seed, without }, () => 0);
    expect(run(1, [])).toEqual(run(1, ['simd']));
    expect(run(2, []).groups).not.toEqual(run(1, []).groups);
  });
});
