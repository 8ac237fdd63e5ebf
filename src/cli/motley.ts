#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addBench } from './bench.ts';
import { addForm } from './form.ts';
import { addInspect } from './inspect.ts';
import { addLp } from './lp.ts';
import { addServe } from './serve.ts';
import { addSolve } from './solve.ts';

/** Errors whose message is written for the user, by name. */
const BAD_INPUT = new Set([
  'UsageError',
  'RosterError',
  'SetupError',
  'ExportError',
  'InstanceError',
  'ProblemError',
]);

const program = new Command('motley')
  .description('Forms diverse student teams. With no command, it serves the app on this computer.')
  .version(manifest.version)
  .enablePositionalOptions()
  .exitOverride();

addServe(program);
addForm(program);
addInspect(program);
addSolve(program);
addLp(program);
addBench(program);

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof Error && BAD_INPUT.has(error.name)) {
    console.error(`motley: ${error.message}`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}
