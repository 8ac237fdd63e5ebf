import { expect, test } from 'vitest';
import { lpLines } from '../../../src/solver/exact/lp-file.ts';
import { problemOf } from '../../support/solving.ts';

// The pair 0 1 is worth 1.5, the pair 0 2 is worth -2, and the pair 1 2 nothing.
const problem = problemOf(3, [[1, 2], 1], (i, j) => [1.5, -2, 0][i + j - 1]);

const SHARED_ROWS = `
  assign_0: + x_0_0 + x_0_1 = 1
  assign_1: + x_1_0 + x_1_1 = 1
  assign_2: + x_2_0 + x_2_1 = 1
  least_0: + x_0_0 + x_1_0 + x_2_0 >= 1
  most_0: + x_0_0 + x_1_0 + x_2_0 <= 2
  least_1: + x_0_1 + x_1_1 + x_2_1 >= 1
  most_1: + x_0_1 + x_1_1 + x_2_1 <= 1`;

const words = (text: string) => text.trim().split(/\s+/).join(' ');
const written = (form: 'quadratic' | 'linear') =>
  words([...lpLines(problem, form)].slice(1).join('\n'));

test("the quadratic form is the paper's program", () => {
  expect(written('quadratic')).toBe(
    words(`Maximize diversity: 0 x_0_0
      + [ + 3 x_0_0 * x_1_0 + 3 x_0_1 * x_1_1 - 4 x_0_0 * x_2_0 - 4 x_0_1 * x_2_1 ] / 2
      Subject To ${SHARED_ROWS}
      Binary x_0_0 x_0_1 x_1_0 x_1_1 x_2_0 x_2_1 End`),
  );
});

test('the linear form holds a gain down and a loss up', () => {
  expect(written('linear')).toBe(
    words(`Maximize diversity: 0 x_0_0 + 1.5 y_0_1 - 2 y_0_2
      Subject To ${SHARED_ROWS}
      pair_0_1_0: y_0_1 + x_0_0 - x_1_0 <= 1
      pair_0_1_1: y_0_1 + x_0_1 - x_1_1 <= 1
      pair_0_2_0: x_0_0 + x_2_0 - y_0_2 <= 1
      pair_0_2_1: x_0_1 + x_2_1 - y_0_2 <= 1
      Binary x_0_0 x_0_1 x_1_0 x_1_1 x_2_0 x_2_1 y_0_1 y_0_2 End`),
  );
});

test('no line is too long for a solver', () => {
  const large = problemOf(60, Array(30).fill(2), (i, j) => Math.PI * (i + j));
  expect([...lpLines(large, 'quadratic')].filter((line) => line.length > 255)).toEqual([]);
});
