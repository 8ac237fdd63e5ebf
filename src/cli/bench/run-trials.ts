import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Instance } from '../../benchmark/instance.ts';
import { writeMdgplib } from '../../benchmark/mdgplib.ts';
import type { InstanceResults } from '../../benchmark/outcome.ts';
import { sum } from '../../benchmark/statistics.ts';
import { writeOutput } from '../files.ts';
import { runPeer } from './peer.ts';
import type { InstancePlan, Trial } from './plan.ts';
import { BenchProgress } from './progress.ts';
import { RunLog } from './run-log.ts';
import { Threads } from './threads.ts';

/** Works through the trials, `jobs` at a time. After a failure, those under way still finish. */
async function inParallel(
  trials: readonly Trial[],
  jobs: number,
  run: (trial: Trial) => Promise<void>,
): Promise<void> {
  const queue = trials.toReversed();
  const lanes = Array.from({ length: jobs }, async () => {
    try {
      for (let trial = queue.pop(); trial; trial = queue.pop()) await run(trial);
    } finally {
      queue.length = 0;
    }
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}

const peerFile = (folder: string, { name }: Instance): string =>
  resolve(folder, 'instances', `${name}.txt`);

/** Written before any run starts, since writing one would hold up a timed search. */
async function writePeerFiles(folder: string, trials: readonly Trial[]): Promise<void> {
  const needed = trials.filter(({ contender }) => contender.command);
  for (const instance of new Set(needed.map((trial) => trial.instance))) {
    await mkdir(join(folder, 'instances'), { recursive: true });
    await writeOutput(peerFile(folder, instance), writeMdgplib(instance.problem));
  }
}

const WARM_UP_SECONDS = 0.15;

/** Runs each method once on every thread, unrecorded, so that no timed run compiles its code. */
async function warmUp(threads: Threads, trials: readonly Trial[], jobs: number): Promise<void> {
  const ours = trials.filter(({ contender }) => !contender.command);
  const firsts = new Map(ours.toReversed().map((trial) => [trial.contender.name, trial]));
  for (const { instance, contender, seed } of firsts.values()) {
    const once = (): Promise<unknown> =>
      threads.run(instance.problem, contender, WARM_UP_SECONDS, seed);
    await Promise.all(Array.from({ length: jobs }, once));
  }
}

/** Makes the runs that the folder's log lacks, and returns every run of the plan. */
export async function runTrials(
  plans: readonly InstancePlan[],
  folder: string,
  jobs: number,
): Promise<InstanceResults[]> {
  const log = await RunLog.open(join(folder, 'runs.jsonl'));
  const all = [
    ...new Map(plans.flatMap(({ trials }) => trials.flat()).map((t) => [t.key, t])).values(),
  ];
  const pending = all.filter(({ key }) => !log.find(key));
  const isAlone = ({ contender }: Trial): boolean => contender.workers > 1;
  const wait = (trial: Trial): number => trial.seconds / (isAlone(trial) ? 1 : jobs);
  const progress = new BenchProgress(
    all.length - pending.length,
    all.length,
    sum(pending.map(wait)),
  );
  await writePeerFiles(folder, pending);

  const threads = new Threads();
  async function run(trial: Trial): Promise<void> {
    const { key, instance, contender, seconds, seed } = trial;
    const outcome = await (contender.command
      ? runPeer(contender.command, peerFile(folder, instance), seconds, seed)
      : threads.run(instance.problem, contender, seconds, seed));
    log.add(
      key,
      { instance: instance.name, method: contender.name, seed, limit: seconds },
      outcome,
    );
    progress.advance(`${instance.name}, ${contender.name}`, wait(trial));
  }
  try {
    await warmUp(threads, pending, jobs);
    await inParallel(
      pending.filter((trial) => !isAlone(trial)),
      jobs,
      run,
    );
    // A run with several workers has the machine to itself.
    await inParallel(pending.filter(isAlone), 1, run);
  } finally {
    progress.clear();
    await threads.close();
  }
  return plans.map(({ instance, limit, trials }) => ({
    name: instance.name,
    count: instance.problem.count,
    limit,
    runs: trials.map((seeds) => seeds.flatMap(({ key }) => log.find(key) ?? [])),
  }));
}
