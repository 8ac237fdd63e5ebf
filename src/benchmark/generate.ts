import type { Problem } from '../solver/problem.ts';
import { Random } from '../solver/random.ts';
import { InstanceError } from './instance.ts';

/** The paper's table I: groups, the lowest minimum and the highest maximum size, by count. */
const TABLE_I = new Map([
  [10, { groups: 2, least: 3, most: 7 }],
  [12, { groups: 4, least: 2, most: 5 }],
  [30, { groups: 5, least: 5, most: 10 }],
  [60, { groups: 6, least: 7, most: 14 }],
  [120, { groups: 10, least: 8, most: 16 }],
  [240, { groups: 12, least: 15, most: 25 }],
  [480, { groups: 20, least: 18, most: 30 }],
  [960, { groups: 24, least: 32, most: 48 }],
]);

export const PAPER_COUNTS = [...TABLE_I.keys()];

const between = (random: Random, least: number, most: number): number =>
  least + random.below(most - least + 1);

type Distances = (count: number, random: Random) => (i: number, j: number) => number;

/** Coordinates lie in [0, 100) as in the published files, where the paper says [0, 10]. */
const geo: Distances = (count, random) => {
  const length = between(random, 2, 21);
  const points = Float64Array.from({ length: count * length }, () => 100 * random.fraction());
  return (i, j) => {
    let sum = 0;
    for (let at = 0; at < length; at++) {
      sum += (points[i * length + at] - points[j * length + at]) ** 2;
    }
    return Math.sqrt(sum);
  };
};

const DISTANCES = {
  RanReal: (_, random) => () => 100 * random.fraction(),
  RanInt: (_, random) => () => between(random, 0, 100),
  Geo: geo,
} satisfies Record<string, Distances>;

type Family = keyof typeof DISTANCES;
export const FAMILIES = Object.keys(DISTANCES) as Family[];

/** Everything that decides a generated instance. */
interface Recipe {
  readonly family: Family;
  /** One of `PAPER_COUNTS`. */
  readonly count: number;
  /** Equal sizes, or bounds drawn for each group. */
  readonly sizes: 'ss' | 'ds';
  readonly seed: number;
}

/** Unlike any name in MDGPLIB, so that a published value is never taken for this instance's. */
export function recipeName({ family, count, sizes, seed }: Recipe): string {
  return `${family}_n${String(count).padStart(3, '0')}_${sizes}_seed${seed}`;
}

/** An instance to the paper's table I, with distances rounded to three decimals as in MDGPLIB. */
export function generate({ family, count, sizes, seed }: Recipe): Problem {
  const row = TABLE_I.get(count);
  if (!row) {
    throw new InstanceError(`Table I has no n = ${count}. It has ${PAPER_COUNTS.join(', ')}.`);
  }
  const stream = (count * FAMILIES.length + FAMILIES.indexOf(family)) * 2 + Number(sizes === 'ds');
  const random = new Random(seed, stream);
  const equal = count / row.groups;
  const draw = (least: number, most: number): Int32Array =>
    new Int32Array(row.groups).map(() => (sizes === 'ss' ? equal : between(random, least, most)));
  const [minSizes, maxSizes] = [draw(row.least, equal), draw(equal, row.most)];

  const distance = DISTANCES[family](count, random);
  const values = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    for (let j = i + 1; j < count; j++) {
      values[i * count + j] = values[j * count + i] = Math.round(1000 * distance(i, j)) / 1000;
    }
  }
  return { count, minSizes, maxSizes, pairs: { kind: 'matrix', values } };
}
