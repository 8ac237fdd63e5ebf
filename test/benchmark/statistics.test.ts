import { expect, test } from 'vitest';
import {
  chiSquaredTail,
  friedman,
  ranks,
  signTest,
  wilcoxon,
} from '../../src/benchmark/statistics.ts';

// The expected values are those of SciPy 1.17: chi2.sf, friedmanchisquare, wilcoxon and binomtest.
const expectNear = (value: number, expected: number) => expect(value / expected).toBeCloseTo(1, 9);

test.each([
  [0.5, 1, 0.47950012218695337],
  [3.841458820694124, 1, 0.05],
  [7.9, 1, 0.004943479736228239],
  [8.1, 1, 0.004426525857919834],
  [100, 1, 1.5239706048320995e-23],
  [5.991, 2, 0.05001161502657909],
  [7.815, 3, 0.049993902974883875],
  [400, 3, 2.2138865931011112e-86],
  [2, 10, 0.9963401531726563],
  [30, 23, 0.149401647696323],
])('chi-squared passes %d on %i degrees of freedom with chance %d', (x, degrees, p) => {
  expectNear(chiSquaredTail(x, degrees), p);
});

test('ties share their mean rank', () => {
  expect(ranks([30, 10, 30, 20, 30])).toEqual([4, 1, 4, 2, 4]);
});

test("Friedman's test, with ties", () => {
  const { meanRanks, statistic, p } = friedman(
    ['9767', '6558', '9769', '8546', '7777', '5639'].map((row) => Array.from(row, Number)),
  );
  expect(meanRanks).toEqual([19, 13.5, 8, 19.5].map((total) => total / 6));
  expectNear(statistic, 11.170212765957446);
  expectNear(p, 0.010840192782693329);
});

test.each([
  ["Darwin's maize", [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75], 0.041259765625],
  ['ties and zeros', [1, 1, -1, 2, 2, 0, 3, -3, 4, 0, 5], 0.12109375],
  [
    'a large sample',
    Array.from({ length: 80 }, (_, at) => ((at * 7) % 19) - 7),
    0.0058264314605684445,
  ],
])("Wilcoxon's test on %s", (_, differences, p) => {
  expectNear(wilcoxon(differences), p);
  expectNear(wilcoxon(differences.map((difference) => -difference)), p);
});

test.each([
  [8, 2, 0.109375],
  [19, 41, 0.0062176026593266705],
  [192, 48, 1.3869362755418005e-21],
])('the sign test on %i wins and %i losses', (wins, losses, p) => {
  expectNear(signTest(wins, losses), p);
});

test('with nothing but ties, no test finds a difference', () => {
  expect([
    friedman([
      [1, 1],
      [2, 2],
    ]).p,
    wilcoxon([0, 0]),
    signTest(0, 0),
  ]).toEqual([1, 1, 1]);
});
