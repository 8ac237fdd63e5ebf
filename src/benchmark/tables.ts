import { bestFound, meanObjectives, percentAbove, type InstanceResults } from './outcome.ts';
import type { Reference, References } from './reference.ts';
import { friedman, greatest, mean, signTest, wilcoxon } from './statistics.ts';
import { fixed, pValue, type Cell, type Table } from './table.ts';

/** A finished comparison. */
export interface Comparison {
  readonly contenders: readonly string[];
  /** The position of the contender that the others are set against. */
  readonly baseline: number;
  readonly instances: readonly InstanceResults[];
  readonly references: References;
}

type Slice = readonly [label: string, instances: readonly InstanceResults[]];

/** Published values have three decimals. */
const REFERENCE_TOLERANCE = 0.001;

const countOf = <T>(items: readonly T[], holds: (item: T) => boolean): number =>
  items.filter(holds).length;

/** All the instances, and then each part of them if there are several. */
function slice(instances: readonly InstanceResults[], label: (count: number) => string): Slice[] {
  const labels = new Set(
    instances.toSorted((a, b) => a.count - b.count).map(({ count }) => label(count)),
  );
  const parts = [...labels].map((part): Slice => [
    part,
    instances.filter(({ count }) => label(count) === part),
  ]);
  return parts.length > 1 ? [['All', instances], ...parts] : parts;
}

/** The rows of the paper's table IV. */
const byBand = (count: number): string =>
  count <= 60 ? 'n ≤ 60' : count <= 240 ? 'n = 61 to 240' : 'n > 240';

const byCount = (count: number): string => `n = ${count}`;

/** Dev, #Best, the Friedman rank and the time used, overall and by size. */
export function summaryTable({ contenders, instances }: Comparison): Table {
  const rows = slice(instances, byBand).flatMap(([label, some]) => {
    const means = some.map(meanObjectives);
    const bests = some.map(bestFound);
    const { meanRanks, p } = friedman(means);
    return contenders.map((name, at): Cell[] => [
      label,
      name,
      some.length,
      fixed(0 - mean(means.map((row, index) => percentAbove(row[at], bests[index]))), 3),
      countOf(means, (row) => row[at] === greatest(row)),
      fixed(meanRanks[at], 2),
      pValue(p),
      fixed(mean(some.flatMap(({ runs }) => runs[at].map(({ seconds }) => seconds))), 3),
    ]);
  });
  const header = ['Size', 'Method', 'Instances', 'Dev %', '#Best', 'Rank', 'Friedman p', 'Seconds'];
  return { header, rows };
}

/** Each contender against the baseline, overall and for each element count. */
export function headToHeadTable({ contenders, baseline, instances }: Comparison): Table {
  const rows = contenders.flatMap((name, at) =>
    (at === baseline ? [] : slice(instances, byCount)).map(([label, some]): Cell[] => {
      const leads = some.map(meanObjectives).map((row) => percentAbove(row[at], row[baseline]));
      const wins = countOf(leads, (lead) => lead > 0);
      const losses = countOf(leads, (lead) => lead < 0);
      const tests = [wilcoxon(leads), signTest(wins, losses)].map(pValue);
      return [
        name,
        label,
        wins,
        some.length - wins - losses,
        losses,
        fixed(mean(leads), 4),
        ...tests,
      ];
    }),
  );
  const header = ['Method', 'Size', 'Wins', 'Ties', 'Losses', 'Lead %', 'Wilcoxon p', 'Sign p'];
  return { header, rows };
}

function againstReference(
  instances: readonly InstanceResults[],
  contender: number,
  known: ReadonlyMap<string, Reference>,
): Cell[] {
  const cases = instances.flatMap(({ name, runs }) => {
    const objectives = runs[contender].map(({ objective }) => objective);
    const reference = known.get(name);
    return reference ? [{ ...reference, usual: mean(objectives), top: greatest(objectives) }] : [];
  });
  const reaches = (value: number, mark: number): boolean => value >= mark - REFERENCE_TOLERANCE;
  return [
    cases.length,
    countOf(cases, ({ usual, best }) => reaches(usual, best)),
    countOf(cases, ({ top, best }) => reaches(top, best)),
    cases.some(({ average }) => average === null)
      ? ''
      : countOf(cases, ({ usual, average }) => reaches(usual, average ?? Infinity)),
    fixed(mean(cases.map(({ usual, best }) => percentAbove(usual, best))), 4),
  ];
}

/** Each contender against each kind of known value. */
export function referenceTable({ contenders, instances, references }: Comparison): Table {
  const rows = [...references].flatMap(([kind, known]) => {
    const slices = slice(
      instances.filter(({ name }) => known.has(name)),
      byCount,
    );
    return contenders.flatMap((name, at) =>
      slices.map(([label, some]) => [kind, name, label, ...againstReference(some, at, known)]),
    );
  });
  const counts = ['Instances', 'Mean ≥ best', 'A run ≥ best', 'Mean ≥ average'];
  return { header: ['Reference', 'Method', 'Size', ...counts, 'Above best %'], rows };
}

/** Each contender's mean objective on each instance. */
export function instanceTable({ contenders, instances, references }: Comparison): Table {
  const kinds = [...references].filter(([, known]) =>
    instances.some(({ name }) => known.has(name)),
  );
  const rows = instances.map((instance) => [
    instance.name,
    instance.count,
    fixed(instance.limit, 3),
    ...meanObjectives(instance).map((objective) => fixed(objective, 3)),
    ...kinds.map(([, known]) => {
      const reference = known.get(instance.name);
      return reference ? fixed(reference.best, 3) : '';
    }),
  ]);
  const known = kinds.map(([kind]) => `${kind} (reference)`);
  return { header: ['Instance', 'n', 'Limit s', ...contenders, ...known], rows };
}

/** Every run. Seeds count from 1. */
export function runTable({ contenders, instances }: Comparison): Table {
  const rows = instances.flatMap(({ name, count, runs }) =>
    runs.flatMap((seeds, at) =>
      seeds.map((run, seed) => [name, count, contenders[at], seed + 1, run.objective, run.seconds]),
    ),
  );
  return { header: ['Instance', 'n', 'Method', 'Seed', 'Objective', 'Seconds'], rows };
}
