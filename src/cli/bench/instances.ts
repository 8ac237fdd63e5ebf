import { readdir, stat } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { FAMILIES, generate, PAPER_COUNTS, recipeName } from '../../benchmark/generate.ts';
import type { Instance } from '../../benchmark/instance.ts';
import { instanceName } from '../../benchmark/mdgplib.ts';
import { compile } from '../../classroom/compile.ts';
import { activeRound, createClassroom } from '../../classroom/document.ts';
import { buildMatrix } from '../../solver/matrix.ts';
import type { Problem } from '../../solver/problem.ts';
import { readRosterFile } from '../reading.ts';
import { readInstanceFile } from '../solve.ts';
import { UsageError } from '../usage-error.ts';

export interface InstanceFlags {
  readonly counts?: readonly number[];
  readonly match?: RegExp;
  readonly generate?: number;
  readonly generateSeed: number;
  readonly roster?: readonly string[];
  readonly teamSize: readonly number[];
}

/** An instance that has not been read or made yet. */
interface Source {
  readonly name: string;
  readonly isRoster?: boolean;
  readonly load: () => Promise<Problem> | Problem;
}

async function filesAt(path: string): Promise<Source[]> {
  const source = (file: string): Source => ({
    name: instanceName(basename(file)),
    load: () => readInstanceFile(file),
  });
  const isFolder = (await stat(path).catch(() => null))?.isDirectory();
  if (!isFolder) return [source(path)];
  const names = (await readdir(path)).filter((name) => /\.(txt|gz)$/i.test(name));
  if (names.length === 0) throw new UsageError(`The folder ${path} holds no .txt or .gz file.`);
  return names.sort().map((name) => source(join(path, name)));
}

function generated(each: number, { counts = PAPER_COUNTS, generateSeed }: InstanceFlags): Source[] {
  const seeds = Array.from({ length: each }, (_, step) => generateSeed + step);
  const kinds = FAMILIES.flatMap((family) =>
    (['ss', 'ds'] as const).flatMap((sizes) => seeds.map((seed) => ({ family, sizes, seed }))),
  );
  return counts
    .flatMap((count) => kinds.map((kind) => ({ ...kind, count })))
    .map((recipe) => ({ name: recipeName(recipe), load: () => generate(recipe) }));
}

/** The plain sum over the suggested columns, tabulated so that every contender starts alike. */
async function rosterProblem(path: string, size: number): Promise<Problem> {
  const classroom = createClassroom(await readRosterFile(path, {}));
  const round = { ...activeRound(classroom), sizes: { kind: 'size', size } as const };
  if (round.goals.length === 0) throw new UsageError(`${path} has no column to mix.`);
  const { problem } = compile(classroom, round, { objective: 'sum' });
  const { count, minSizes, maxSizes } = problem;
  for (const task = buildMatrix(problem); ;) {
    const step = task.next();
    if (step.done)
      return { count, minSizes, maxSizes, pairs: { kind: 'matrix', values: step.value } };
  }
}

/** Reads or makes every instance that the flags select, smallest first. */
export async function loadInstances(paths: string[], flags: InstanceFlags): Promise<Instance[]> {
  const { counts, match, roster = [], teamSize } = flags;
  const sources = [
    ...(await Promise.all(paths.map(filesAt))).flat(),
    ...generated(flags.generate ?? (paths.length + roster.length === 0 ? 1 : 0), flags),
    ...roster.flatMap((path) =>
      teamSize.map((size) => ({
        name: `${parse(path).name}_size${size}`,
        isRoster: true,
        load: () => rosterProblem(path, size),
      })),
    ),
  ];
  const instances = new Map<string, Instance>();
  for (const { name, isRoster, load } of sources.filter(
    (source) => match?.test(source.name) ?? true,
  )) {
    if (instances.has(name)) throw new UsageError(`Two instances are named ${name}.`);
    const problem = await load();
    if (isRoster || !counts || counts.includes(problem.count))
      instances.set(name, { name, problem });
  }
  if (instances.size === 0) throw new UsageError('No instance fits --counts and --match.');
  return [...instances.values()].sort((a, b) => a.problem.count - b.problem.count);
}
