import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { motley, scratchFile } from '../support/motley.ts';
import { SURVEY } from '../support/survey.ts';

const survey = scratchFile('survey.csv', SURVEY);
const QUICK = ['--iterations', '20', '--workers', '1'];
const form = (...flags: string[]) => motley('form', survey, ...QUICK, ...flags);

function formJson(...flags: string[]) {
  const run = form('--json', ...flags);
  const { teams, unmet } = JSON.parse(run.stdout);
  const teamOf = (student) => teams.findIndex(({ students }) => students.includes(student));
  return { ...run, teams, unmet, teamOf };
}

describe('motley form', { timeout: 60_000 }, () => {
  it('prints the original columns and Team, with notices on standard error', () => {
    const { status, stdout, stderr } = form();
    const lines = stdout.trim().split(/\r?\n/);
    expect(status).toBe(0);
    expect(lines[0]).toBe(`${SURVEY.split('\n')[0]},Team`);
    expect(lines[1]).toMatch(/^Ada Okafor,01,A,9,.*,Team [123]$/);
    expect(lines).toHaveLength(13);
    expect(stderr).toContain('12 students: 3 teams of 4');
  });

  it('writes the same teams to a file for the same seed', () => {
    const out = scratchFile('teams.csv');
    expect(form('--seed', '7', '--out', out).stdout).toBe('');
    expect(readFileSync(out, 'utf8')).toBe(`\uFEFF${form('--seed', '7').stdout}`);
  });

  it('meets goals and rules together', () => {
    const { status, teams, unmet, teamOf, stderr } = formJson(
      ...[
        '--size',
        '3',
        '--within',
        'section',
        '--even',
        'quiz: 1',
        '--new-teammates',
        'Earlier team',
      ],
      ...['--requests', 'Who would you like to have on your team?', '--pin', 'Hana Sato=1'],
      ...['--not-with', 'Who would you prefer not to work with?'],
      ...['--meet', 'Tick the times when you are NOT available'],
    );
    expect({ status, unmet }).toEqual({ status: 0, unmet: [] });
    expect(teams[0]).toEqual({ name: 'Team 1', students: expect.arrayContaining([7]) });
    expect(teams.map(({ students }) => students)).toContainEqual([0, 2, 5]);
    expect(teamOf(8)).not.toBe(teamOf(10));
    for (const { students } of teams) expect(new Set(students.map((at) => at < 6)).size).toBe(1);
    expect(stderr).toContain('named “Cyrus Whitfeld”, taken as Cyrus Whitfield');
  });

  it('prints the teams and exits with 3 when a rule is unmet', () => {
    const { status, teams, unmet, stderr } = formJson('--apart', '01,02', '--together', '01,02');
    expect(status).toBe(3);
    expect(teams).toHaveLength(3);
    expect(unmet).toEqual([expect.stringContaining('Ada Okafor and Bo Lindqvist')]);
    expect(stderr).toMatch(/Unavoidable: .*Ada Okafor/);
    expect(stderr).toContain(`Unmet: ${unmet[0]}`);
    expect(stderr).not.toContain('may meet more rules');
  });

  it('suggests more time when its limit may have left rules unmet', () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `Pupil ${at},${at % 9 ? 'Town' : 'Farm'}`);
    const roster = scratchFile('large.csv', ['Name,Home', ...rows].join('\n'));
    const { status, stderr } = motley(
      'form',
      roster,
      '--never-alone',
      'Home=Farm',
      '--iterations',
      '1',
    );
    expect(status).toBe(3);
    expect(stderr).toMatch(/More --iterations may meet more rules\.\n$/);
  });

  it.each([
    [['--size', '5', '--teams', '3'], 'would need at least 15 students, but there are 12'],
    [['--mix', 'Majr'], 'Did you mean “Major”?'],
    [['--format', 'pdf'], 'There is no format “pdf”'],
    [['--sizes', '6,6', '--size', '6'], 'cannot be used with'],
  ])('exits with 2 and no stack trace for %j', (flags, message) => {
    const { status, stdout, stderr } = form(...flags);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});
