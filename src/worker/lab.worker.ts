import { expose, transfer } from 'comlink';
import { readMdgplib } from '../benchmark/mdgplib.ts';
import type { Problem } from '../solver/problem.ts';

async function read(file: Blob): Promise<Problem> {
  const problem = readMdgplib(new Uint8Array(await file.arrayBuffer()));
  return transfer(problem, [problem.pairs.values.buffer]);
}

export type InstanceReader = typeof read;

expose(read);
