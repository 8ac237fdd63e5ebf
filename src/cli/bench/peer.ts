import { execFile, type ExecFileException } from 'node:child_process';
import { promisify } from 'node:util';
import { InvalidArgumentError } from 'commander';
import type { Outcome } from '../../benchmark/outcome.ts';
import { METHODS } from '../../solver/methods.ts';
import { UsageError } from '../usage-error.ts';

export type Peers = ReadonlyMap<string, readonly string[]>;

/** Parses `NAME=COMMAND`. No shell runs the command: quotes only keep a word's spaces. */
export function addPeer(text: string, peers: Peers = new Map()): Peers {
  const [, name = '', command = ''] = /^([\w.-]+)=(.*)$/.exec(text) ?? [];
  const words = command.match(/"[^"]*"|'[^']*'|\S+/g);
  if (!words) throw new InvalidArgumentError('It must be NAME=COMMAND.');
  if (peers.has(name) || Object.hasOwn(METHODS, name)) {
    throw new InvalidArgumentError(`The name ${name} is taken.`);
  }
  return new Map(peers).set(
    name,
    words.map((word) => word.replace(/^(["'])(.*)\1$/, '$2')),
  );
}

const lastLine = (text: string): string => text.trim().split('\n').at(-1)?.trim() ?? '';

function describeFailure({ stderr = '', ...error }: ExecFileException): string {
  if (typeof error.code === 'string') return `could not be run (${error.code})`;
  if (error.killed) return 'ran far past its time, and was stopped';
  const ending = error.signal ? `signal ${error.signal}` : `status ${error.code ?? 'unknown'}`;
  return `ended with ${ending}${stderr.trim() ? `: ${lastLine(stderr)}` : ''}`;
}

/** Runs `COMMAND FILE SECONDS SEED`, and reads the objective from the last line of its output. */
export async function runPeer(
  [program, ...first]: readonly string[],
  file: string,
  seconds: number,
  seed: number,
): Promise<Outcome> {
  const args = [...first, file, String(seconds), String(seed)];
  const fail = (cause: string): never => {
    throw new UsageError(`The peer "${[program, ...args].join(' ')}" ${cause}.`);
  };
  const limits = { timeout: Math.ceil(1000 * (60 + 10 * seconds)), maxBuffer: 2 ** 28 };
  const started = performance.now();
  const { stdout } = await promisify(execFile)(program, args, limits).catch((error: unknown) =>
    fail(describeFailure(error as ExecFileException)),
  );
  const taken = (performance.now() - started) / 1000;
  const line = lastLine(stdout);
  const objective = line === '' ? NaN : Number(line);
  if (!Number.isFinite(objective)) {
    fail(`must print its objective alone on its last line, not "${line.slice(0, 60)}"`);
  }
  return { objective, seconds: taken, curve: [[taken, objective]] };
}
