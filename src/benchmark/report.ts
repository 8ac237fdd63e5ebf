import { convergenceSvg } from './convergence-svg.ts';
import { escapeMarkdown, toCsv, toMarkdown } from './table.ts';
import {
  headToHeadTable,
  instanceTable,
  referenceTable,
  runTable,
  summaryTable,
  type Comparison,
} from './tables.ts';

export interface Report {
  /** The protocol and every table but the long ones, as Markdown. */
  readonly summary: string;
  /** By file name. */
  readonly files: ReadonlyMap<string, string>;
}

const PLOT = 'convergence.svg';

const SUMMARY_NOTE =
  'Dev is the mean percentage below the best objective of any run. #Best counts the instances ' +
  'on which a method has the highest mean, ties included. Rank is its mean Friedman rank, where ' +
  'higher is better. Seconds is the mean time that a run took.';

const HEAD_TO_HEAD_NOTE =
  'Instances won, tied and lost, by mean objective. Lead is the mean percentage above the ' +
  'baseline. Both tests are two-sided.';

const REFERENCE_NOTE = 'Instances on which the known value is reached, to within 0.001.';

/** `protocol` states how the runs were made, one fact a line. */
export function writeReport(comparison: Comparison, protocol: readonly string[]): Report {
  const against = `Against ${escapeMarkdown(comparison.contenders[comparison.baseline])}`;
  const sections = [
    ['summary.csv', 'Summary', SUMMARY_NOTE, summaryTable(comparison)] as const,
    ['head-to-head.csv', against, HEAD_TO_HEAD_NOTE, headToHeadTable(comparison)] as const,
    [
      'known-values.csv',
      'Against known values',
      REFERENCE_NOTE,
      referenceTable(comparison),
    ] as const,
  ];
  const summary = [
    '# Benchmark',
    protocol.map((fact) => `- ${fact}`).join('\n'),
    ...sections.flatMap(([, title, note, table]) =>
      table.rows.length > 0 ? [`## ${title}`, note, toMarkdown(table)] : [],
    ),
  ].join('\n\n');
  const instances = instanceTable(comparison);
  const details = [
    `## Convergence\n\n![The mean gap to the best objective over time](${PLOT})`,
    `## Mean objectives\n\n${toMarkdown(instances)}\n`,
  ];
  const files = new Map([
    ['report.md', [summary, ...details].join('\n\n')],
    ...sections.map(([file, , , table]) => [file, toCsv(table)] as const),
    ['instances.csv', toCsv(instances)],
    ['runs.csv', toCsv(runTable(comparison))],
    [PLOT, convergenceSvg(comparison)],
  ]);
  return { summary, files };
}
