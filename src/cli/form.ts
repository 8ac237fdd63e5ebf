import type { Command } from 'commander';
import { compile, teamsFrom } from '../classroom/compile.ts';
import { activeRound, withRound, withTeams } from '../classroom/document.ts';
import { describePlan } from '../classroom/sizes/describe.ts';
import { unmetRules } from '../classroom/unmet.ts';
import { counted } from '../classroom/wording.ts';
import { findings } from '../report/findings.ts';
import { foresee } from '../report/foresee.ts';
import { addSetupFlags, type SetupFlags } from './form/flags.ts';
import { setupNotices } from './form/notices.ts';
import { addOutputFlags, checkOutput, writeTeams, type OutputFlags } from './form/output.ts';
import { classroomFrom } from './form/setup.ts';
import { readRosterFile } from './reading.ts';
import { addReadingFlags, type ReadingFlags } from './reading-flags.ts';
import { addSearchFlags, searchOnThreads, type SearchFlags } from './search.ts';

type FormFlags = SetupFlags & OutputFlags & ReadingFlags & SearchFlags;

const RULE_UNMET = 3;

function tell(lines: readonly string[]): void {
  if (lines.length > 0) console.error(lines.join('\n'));
}

async function form(path: string, flags: FormFlags): Promise<void> {
  const roster = await readRosterFile(path, flags);
  tell(roster.notices);
  const before = classroomFrom(roster, flags);
  const setup = activeRound(before);
  await checkOutput(before, setup, flags);
  const compiled = compile(before, setup, { objective: flags.objective });
  tell([`${counted(compiled.students.length, 'student')}: ${describePlan(compiled.plan)}`]);
  tell(setupNotices(before, setup));
  const unavoidable = foresee(before, setup);
  tell(unavoidable.map(({ message }) => `Unavoidable: ${message}`));

  const { groups, optimal } = await searchOnThreads(compiled.problem, flags);
  const round = withTeams(setup, teamsFrom(compiled, groups));
  const classroom = withRound(before, round);
  tell(await writeTeams(classroom, round, flags));
  tell(findings(classroom, round));
  const unmet = unmetRules(classroom, round);
  tell(unmet.map(({ sentence }) => `Unmet: ${sentence}`));
  if (unmet.length === 0) return;
  process.exitCode = RULE_UNMET;
  const limit = flags.seconds === undefined ? flags.iterations && '--iterations' : '--seconds';
  if (limit && !optimal && unavoidable.length === 0) tell([`More ${limit} may meet more rules.`]);
}

export function addForm(program: Command): void {
  const command = program
    .command('form')
    .description('form teams from a roster')
    .argument('<roster>', 'a CSV, TSV, xlsx or zipped CSV file');
  addSetupFlags(command);
  addOutputFlags(command);
  addReadingFlags(command);
  addSearchFlags(command).action(form);
}
