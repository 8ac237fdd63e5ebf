import { expect, it } from 'vitest';
import { measureTexture } from '../../../src/solver/anneal/texture.ts';
import { buildMatrix } from '../../../src/solver/matrix.ts';
import { finish, pointsProblem } from '../../support/points.ts';
import { randomProblem } from '../../support/problems.ts';

const textureOf = (problem) => measureTexture(finish(buildMatrix(problem)), problem.count);

it('finds no pattern in a random matrix, and measures it', () => {
  const texture = textureOf(randomProblem(1, { count: 200, groups: 10 }));
  expect(texture.isPatternless).toBe(true);
  expect(texture.mean).toBeCloseTo(50, -0.5);
  expect(texture.deviation).toBeCloseTo(100 / Math.sqrt(12), -0.3);
});

it.each([2, 21, 60])('finds the pattern in distances of %i dimensions', (dimensions) => {
  expect(textureOf(pointsProblem(200, 10, dimensions)).isPatternless).toBe(false);
});

it('does not take equal values for random ones', () => {
  const matrix = Float64Array.from({ length: 400 }, (_, at) => (at % 21 === 0 ? 0 : 0.1));
  expect(measureTexture(matrix, 20).isPatternless).toBe(false);
});
