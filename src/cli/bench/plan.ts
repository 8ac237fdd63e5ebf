import { readFile } from 'node:fs/promises';
import { availableParallelism, cpus } from 'node:os';
import type { Contender } from '../../benchmark/contender.ts';
import type { Instance } from '../../benchmark/instance.ts';
import { paperSeconds } from '../../benchmark/suites.ts';
import { digest } from './run-log.ts';
import { THREAD_SCRIPT } from './threads.ts';

export interface Protocol {
  readonly seconds?: number;
  readonly scale: number;
  readonly seeds: number;
  readonly jobs: number;
}

export interface Trial {
  /** Differs whenever the instance, a setting, the solver's code or the machine does. */
  readonly key: string;
  readonly instance: Instance;
  readonly contender: Contender;
  readonly seed: number;
  readonly seconds: number;
}

export interface InstancePlan {
  readonly instance: Instance;
  readonly limit: number;
  /** By contender, then by seed. */
  readonly trials: readonly (readonly Trial[])[];
}

function machine(): string {
  const processor = cpus().at(0)?.model.trim() ?? 'unknown processor';
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return `${processor}, ${availableParallelism()} logical cores, ${system}`;
}

/** The facts that a reader needs to judge the figures. */
export function describeProtocol({ seconds, scale, seeds, jobs }: Protocol): string[] {
  const limit = seconds === undefined ? `the paper's limits times ${scale}` : `${seconds} s`;
  return [
    `Time per run: ${limit}, times any factor of the method's own`,
    `Seeds per instance: ${seeds}`,
    `Runs at once: ${jobs}`,
    `Machine: ${machine()}`,
  ];
}

/** Our thread's script names its imports by their contents, so it stands for the whole solver. */
async function fingerprint({ options, workers, command }: Contender): Promise<string> {
  const files = await Promise.all(
    (command ?? [THREAD_SCRIPT]).map((word) => readFile(word).catch(() => null)),
  );
  return digest(Object.entries(options).sort(), workers, command, ...files);
}

export async function planTrials(
  instances: readonly Instance[],
  contenders: readonly Contender[],
  protocol: Protocol,
): Promise<InstancePlan[]> {
  const solvers = await Promise.all(contenders.map(fingerprint));
  const conditions = digest(machine(), protocol.jobs);
  return instances.map((instance) => {
    const { count, minSizes, maxSizes, pairs } = instance.problem;
    const data = digest(minSizes, maxSizes, pairs.kind === 'matrix' ? pairs.values : pairs);
    const limit = protocol.seconds ?? protocol.scale * paperSeconds(count);
    const trials = contenders.map((contender, at) => {
      const seconds = Number((limit * contender.timeFactor).toPrecision(9));
      return Array.from({ length: protocol.seeds }, (_, step) => {
        const seed = step + 1;
        const key = digest(conditions, data, solvers[at], seconds, seed);
        return { key, instance, contender, seed, seconds };
      });
    });
    return { instance, limit, trials };
  });
}
