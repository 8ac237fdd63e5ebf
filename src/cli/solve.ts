import type { Command } from 'commander';
import { InstanceError } from '../benchmark/instance.ts';
import { readMdgplib } from '../benchmark/mdgplib.ts';
import type { Result } from '../solver/options.ts';
import type { Problem } from '../solver/problem.ts';
import { membersByGroup } from '../solver/score.ts';
import { readInput } from './files.ts';
import { addSearchFlags, searchOnThreads, type SearchFlags } from './search.ts';

/** Reads an MDGPLIB file, and names it in any complaint. */
export async function readInstanceFile(path: string): Promise<Problem> {
  const bytes = await readInput(path);
  try {
    return readMdgplib(bytes);
  } catch (error) {
    if (!(error instanceof InstanceError)) throw error;
    throw new InstanceError(`Cannot read ${path} as an MDGPLIB file. ${error.message}`);
  }
}

/** Without the noise in a sum's last digits. */
const tidy = (value: number): number => Number(value.toPrecision(12));

function asJson({ objective, groups, seconds, optimal, bound }: Result): string {
  return JSON.stringify({ objective, groups: Array.from(groups), seconds, optimal, bound });
}

function asText({ objective, groups, seconds, optimal, bound }: Result, problem: Problem): string {
  const claim = optimal ? ' (optimal)' : bound === null ? '' : ` (at most ${tidy(bound)})`;
  const lines = membersByGroup(groups, problem.minSizes.length).map(
    (members, group) => `Group ${group}: ${members.join(' ')}`,
  );
  lines.push(`Seconds: ${seconds.toFixed(2)}`, `Objective: ${tidy(objective)}${claim}`);
  return lines.join('\n');
}

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('solve an MDGPLIB instance')
    .argument('<instance>', 'an MDGPLIB file, plain or gzipped');
  addSearchFlags(command).action(async (path: string, flags: SearchFlags) => {
    const problem = await readInstanceFile(path);
    const result = await searchOnThreads(problem, flags);
    console.log(flags.json ? asJson(result) : asText(result, problem));
  });
}
