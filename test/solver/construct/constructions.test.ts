import { expect, test } from 'vitest';
import { PairMemory } from '../../../src/solver/construct/gc-tabu.ts';
import { CONSTRUCTIONS } from '../../../src/solver/methods.ts';
import type { Problem } from '../../../src/solver/problem.ts';
import { Random } from '../../../src/solver/random.ts';
import { findFault } from '../../../src/solver/score.ts';
import {
  anyProblem,
  drain,
  forAll,
  groupingOf,
  load,
  InOrder,
  membersOf,
  onALine,
  problemOf,
} from '../../support/solving.ts';

function construct(name: string, problem: Problem, random: Random = new InOrder()) {
  const grouping = groupingOf(problem);
  drain(CONSTRUCTIONS[name](grouping, random)());
  return grouping;
}

/** Each group's elements, as text such as "0 2 | 1 3". */
const shown = (grouping: ReturnType<typeof construct>) =>
  membersOf(grouping)
    .map((members) => members.join(' '))
    .join(' | ');

test.each(Object.keys(CONSTRUCTIONS))('%s gives a legal solution', (name) => {
  forAll(anyProblem(20, 8), 200, (problem) => {
    expect(findFault(problem, construct(name, problem, new Random(1)).groupOf)).toBeNull();
  });
});

test('random reaches every solution, sizes included', () => {
  const problem = onALine(
    [0, 1, 2],
    [
      [1, 2],
      [1, 2],
    ],
  );
  const random = new Random(1);
  const seen = new Set(
    Array.from({ length: 100 }, () => shown(construct('random', problem, random))),
  );
  expect(seen.size).toBe(6);
});

test('WJ deals nearest neighbours round the groups', () => {
  // From 0 the chain visits the places 1, 3, 7, 15 and 31: elements 0, 3, 5, 1, 4, 2.
  const places = [0, 7, 31, 1, 15, 3];
  expect(shown(construct('wj', onALine(places, [2, 2, 2])))).toBe('0 1 | 3 4 | 2 5');
  // The first group waits at its minimum until the second has its own.
  expect(
    shown(
      construct(
        'wj',
        onALine(places, [
          [1, 3],
          [3, 5],
        ]),
      ),
    ),
  ).toBe('0 4 | 1 2 3 5');
});

test('GC places each element by its mean distance, not its sum', () => {
  // 2 (at 10) joins 0. Then 3 (at 4) is 5 from that group on average, 10 in all, and 8 from 1.
  expect(
    shown(
      construct(
        'gc',
        onALine(
          [0, 12, 10, 4],
          [
            [1, 3],
            [1, 3],
          ],
        ),
      ),
    ),
  ).toBe('0 2 | 1 3');
});

test('GC meets the minimums before it follows distance', () => {
  expect(
    shown(
      construct(
        'gc',
        onALine(
          [0, 10, 9],
          [
            [1, 2],
            [1, 2],
          ],
        ),
      ),
    ),
  ).toBe('0 2 | 1');
  expect(shown(construct('gc', onALine([0, 10, 9], [[1, 2], 2])))).toBe('0 | 1 2');
});

test('GC keeps a rule before it follows distance', () => {
  const terms = [{ kind: 'apart', others: [[2], [], []] } as const];
  expect(
    shown(
      construct('gc', {
        ...onALine(
          [0, 10, 9],
          [
            [1, 2],
            [1, 2],
          ],
        ),
        terms,
      }),
    ),
  ).toBe('0 | 1 2');
});

test('GC-FULL places the best pair first, where GC takes the next element', () => {
  // Both 2 and 3 are farthest from 0, which has one seat. 3 is the farther.
  const problem = onALine([0, 10, 6, 9], [2, 2]);
  expect(shown(construct('gc', problem))).toBe('0 2 | 1 3');
  expect(shown(construct('gc-full', problem))).toBe('0 3 | 1 2');
});

test('GC-Tabu favours pairs that were seldom together, and pairs from good solutions', () => {
  const grouping = groupingOf(
    problemOf(
      4,
      [
        [1, 3],
        [1, 3],
      ],
      (i, j) => (i === 0 ? j : 0),
    ),
  );
  const memory = new PairMemory(grouping);
  // Element 0 is with 1 twice (worth 1), with 2 once (worth 2) and with 3 once (worth 3).
  for (const groups of [
    [0, 0, 1, 1],
    [0, 0, 1, 1],
    [0, 1, 0, 1],
    [0, 1, 1, 0],
  ]) {
    load(grouping, Int32Array.from(groups));
    drain(memory.record());
  }
  load(grouping, Int32Array.of(0, -1, -1, -1));
  expect([1, 2, 3].map((element) => memory.favour(element, 0))).toEqual([
    -0.5 - 1,
    0 - 0.5,
    0.5 - 0.5,
  ]);
});

test('GC-Tabu starts as GC, and its memory then turns a close choice', () => {
  // Element 3 is 10 from 0, 9.9 from 1 and 1 from 2.
  const problem = problemOf(
    4,
    [
      [1, 2],
      [1, 2],
      [1, 2],
    ],
    (i, j) => (j === 3 ? [10, 9.9, 1][i] : 0),
  );
  const grouping = groupingOf(problem);
  const again = CONSTRUCTIONS['gc-tabu'](grouping, new InOrder());
  const choices = [1, 2].map(() => {
    grouping.reset();
    drain(again());
    return grouping.groupOf[3];
  });
  expect(choices).toEqual([0, 1]);
});
