import { InvalidArgumentError, Option, type Command } from 'commander';
import { SUITES } from '../benchmark/suites.ts';
import { compare } from './bench/compare.ts';
import { addPeer } from './bench/peer.ts';
import { positiveNumber, wholeNumber } from './numbers.ts';
import { collect } from './repeatable.ts';

const wholeNumbers = (text: string): number[] => [...new Set(text.split(',').map(wholeNumber(2)))];

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, 'i');
  } catch {
    throw new InvalidArgumentError('It must be a regular expression.');
  }
}

const SPEC_HELP = `
A spec is a method or a peer's name, then settings: construct, improve, tenure,
patience, k-max, without (parts of auto, joined by +), workers, time (a factor
on the limit) and name. For example:

  motley bench --counts 120,240 --method so,k-max=2 --method auto,time=0.1

Run the same command again to resume it.`;

export function addBench(program: Command): void {
  const suite = new Option(
    '--suite <name>',
    "one of the paper's experiments (default: tables-3-4)",
  );
  const seconds = new Option('--seconds <s>', 'one limit for every instance');
  program
    .command('bench')
    .description('compare methods on benchmark instances')
    .argument('[instances...]', 'MDGPLIB files or folders (default: generated instances)')
    .optionsGroup('Methods:')
    .option('--method <spec>', 'a method to compare; may repeat', collect)
    .addOption(suite.choices(Object.keys(SUITES)))
    .option('--peer <name=command>', 'an outside solver, run as COMMAND FILE SECONDS SEED', addPeer)
    .optionsGroup('Instances:')
    .option('--counts <n,...>', 'only those of these sizes, besides rosters', wholeNumbers)
    .option('--match <pattern>', 'only those whose name matches', pattern)
    .option('--generate <n>', 'make this many of each kind in table I', wholeNumber(1, 100))
    .option('--generate-seed <n>', 'the seed of the first', wholeNumber(0), 1)
    .option('--roster <file>', 'a class, as the plain sum of distances; may repeat', collect)
    .option('--team-size <n,...>', 'team sizes for each roster', wholeNumbers, [5])
    .optionsGroup('Runs:')
    .option('--scale <factor>', "a share of the paper's time limits", positiveNumber, 0.01)
    .addOption(seconds.argParser(positiveNumber).conflicts('scale'))
    .option('--seeds <n>', 'runs of each method on each instance', wholeNumber(1, 1000), 1)
    .option('--jobs <n>', 'runs at once', wholeNumber(1, 256), 1)
    .optionsGroup('Report:')
    .option('--out <folder>', 'where the runs and the report go', 'motley-bench')
    .option('--baseline <name>', 'the method that the others are set against')
    .option('--reference <csv>', 'known values to compare with')
    .addHelpText('after', SPEC_HELP)
    .action(compare);
}
