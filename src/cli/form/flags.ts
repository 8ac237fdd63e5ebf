import { Option, type Command } from 'commander';
import type { Goal } from '../../classroom/classroom.ts';
import type { CompileOptions } from '../../classroom/compile.ts';
import { GOAL_NAMES, GOALS } from '../../classroom/goals/index.ts';
import { wholeNumber } from '../numbers.ts';
import { collect } from '../repeatable.ts';

type Repeated<Name extends string> = Readonly<Partial<Record<Name, readonly string[]>>>;

export interface SetupFlags
  extends
    Repeated<Goal['kind'] | 'within' | 'absent'>,
    Repeated<'apart' | 'together' | 'pin' | 'neverAlone' | 'eachTeam' | 'newTeammates'>,
    Repeated<'meet' | 'requests' | 'notWith' | 'confirm'>,
    Pick<CompileOptions, 'objective'> {
  readonly size?: string;
  readonly teams?: number;
  readonly sizes?: string;
  readonly meetSlots?: number;
  readonly meetLists?: 'free' | 'busy';
}

export function addSetupFlags(command: Command): void {
  command
    .optionsGroup('Sizes:')
    .option('--size <n|min-max>', 'students per team, or a range (default: 4)')
    .option('--teams <n>', 'the number of teams; may go with a range', wholeNumber(1))
    .addOption(
      new Option('--sizes <list>', 'a size or range per team: 4,4,3-6').conflicts([
        'size',
        'teams',
      ]),
    )
    .option('--within <col>', 'no team spans two values, such as sections', collect)
    .option('--absent <a,...>', 'leave these students out of the teams', collect)
    .optionsGroup('Goals (with none, the suggested columns are mixed):');
  for (const name of GOAL_NAMES) {
    command.option(`--${name} <col[:weight]>`, GOALS[name].hint.toLowerCase(), collect);
  }
  command
    .addOption(
      new Option(
        '--objective <name>',
        'sum is the plain sum of distances, with no allowance for size',
      ).choices(['balanced', 'sum']),
    )
    .optionsGroup('Rules (name a student by id, email or unique name):')
    .option('--apart <a,b,...>', 'no two of these share a team', collect)
    .option('--together <a,b,...>', 'these share a team', collect)
    .option('--pin <a=team>', 'put a student in the team with this number', collect)
    .option('--never-alone <col=value,...>', 'no team has exactly one such student', collect)
    .option('--each-team <col=value,...>', 'every team has at least one', collect)
    .option('--new-teammates <col>', 'nobody meets a teammate from these earlier teams', collect)
    .option(
      '--meet <col>',
      'every team shares a time from this column, or this grid of days',
      collect,
    )
    .option('--meet-slots <n>', 'how many times a team must share (default: 1)', wholeNumber(1))
    .addOption(
      new Option('--meet-lists <what>', 'what the times are (default: as the header says)').choices(
        ['free', 'busy'],
      ),
    )
    .option('--requests <col>', 'everyone who names classmates gets at least one', collect)
    .option('--not-with <col>', 'nobody gets a classmate whom they name', collect)
    .option(
      '--confirm <typed=a>',
      'say who a doubtful name means; nothing after = for nobody',
      collect,
    );
}
