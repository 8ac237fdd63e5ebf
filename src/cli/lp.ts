import { Readable } from 'node:stream';
import type { Command } from 'commander';
import { lpLines } from '../solver/exact/lp-file.ts';
import { readInstanceFile } from './solve.ts';

const CHUNK_LENGTH = 1 << 16;

/** The program for 960 elements is over 300 MB, so it is never held whole. */
function* chunks(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function addLp(program: Command): void {
  program
    .command('lp')
    .description("print an instance's integer program as an LP file")
    .argument('<instance>', 'an MDGPLIB file, plain or gzipped')
    .option('--linear', 'replace the products, for solvers such as HiGHS, CBC and GLPK')
    .action(async (path: string, flags: { linear?: boolean }) => {
      const lines = lpLines(await readInstanceFile(path), flags.linear ? 'linear' : 'quadratic');
      Readable.from(chunks(lines)).pipe(process.stdout);
    });
}
