// How much faster the vector kernel takes the same steps as the plain path.
// Usage: npx tsx test/measure/simd.ts
import { generate } from '../../src/benchmark/generate.ts';
import type { AutoPart } from '../../src/solver/options.ts';
import { solve } from '../../src/solver/search.ts';

for (const family of ['RanReal', 'Geo'] as const) {
  for (const count of [240, 960]) {
    const problem = generate({ family, count, sizes: 'ss', seed: 1 });
    const seconds = (iterations: number, without: AutoPart[]) =>
      solve(problem, { iterations, without }, () => performance.now()).seconds;
    // Each path is run briefly first, so that compiling it is not timed.
    const [plain, vector] = [['simd' as const], []].map((without) => {
      seconds(200, without);
      return seconds(2000, without);
    });
    console.log(`${family}, n = ${count}: ${(plain / vector).toFixed(1)} times as fast`);
  }
}
