import { mkdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseContenders, type Contender } from '../../benchmark/contender.ts';
import { InstanceError } from '../../benchmark/instance.ts';
import { readReferences, type References } from '../../benchmark/reference.ts';
import { writeReport } from '../../benchmark/report.ts';
import { SUITES, type Suite } from '../../benchmark/suites.ts';
import { readInput, writeOutput } from '../files.ts';
import { UsageError } from '../usage-error.ts';
import { loadInstances, type InstanceFlags } from './instances.ts';
import type { Peers } from './peer.ts';
import { describeProtocol, planTrials, type Protocol } from './plan.ts';
import { runTrials } from './run-trials.ts';

interface BenchFlags extends InstanceFlags, Protocol {
  readonly method?: readonly string[];
  readonly suite?: keyof typeof SUITES;
  readonly peer?: Peers;
  readonly baseline?: string;
  readonly reference?: string;
  readonly out: string;
}

async function loadReferences(path: string | undefined): Promise<References> {
  if (path === undefined) return new Map();
  const text = new TextDecoder().decode(await readInput(path));
  try {
    return readReferences(text);
  } catch (error) {
    if (!(error instanceof InstanceError)) throw error;
    throw new InstanceError(`Cannot read ${path} as reference values. ${error.message}`);
  }
}

/** The one that is named, or else the first peer, or else the first of all. */
function findBaseline(contenders: readonly Contender[], name: string | undefined): number {
  const names = contenders.map((contender) => contender.name);
  if (name === undefined)
    return Math.max(
      0,
      contenders.findIndex(({ command }) => command),
    );
  if (names.includes(name)) return names.indexOf(name);
  throw new UsageError(`The baseline "${name}" is none of these: ${names.join('; ')}.`);
}

/** Checks every input, makes the runs, and writes the report. */
export async function compare(paths: string[], flags: BenchFlags): Promise<void> {
  const { out, jobs } = flags;
  const name = flags.suite ?? (flags.method ? undefined : 'tables-3-4');
  const suite: Suite | undefined = name && SUITES[name];
  const contenders = parseContenders(
    [...(suite?.specs ?? []), ...(flags.method ?? [])],
    flags.peer,
  );
  const baseline = findBaseline(contenders, flags.baseline ?? suite?.baseline);
  const references = await loadReferences(flags.reference);
  const counts = flags.counts ?? suite?.counts;
  const plans = await planTrials(
    await loadInstances(paths, { ...flags, counts }),
    contenders,
    flags,
  );
  await mkdir(out, { recursive: true }).catch((error: unknown) => {
    throw new UsageError(`Cannot make the folder ${out}: ${(error as Error).message}.`);
  });
  if (jobs > availableParallelism()) {
    console.error(`There are fewer cores than ${jobs} jobs, so no run will get its full time.`);
  }

  const instances = await runTrials(plans, out, jobs);
  const comparison = {
    contenders: contenders.map((entry) => entry.name),
    baseline,
    instances,
    references,
  };
  const { summary, files } = writeReport(comparison, describeProtocol(flags));
  for (const [file, contents] of files) await writeOutput(join(out, file), contents);
  console.log(summary);
  console.error(`The full report is ${join(out, 'report.md')}.`);
}
