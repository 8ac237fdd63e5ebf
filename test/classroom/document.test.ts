import { expect, it } from 'vitest';
import { activeRound, createClassroom } from '../../src/classroom/document.ts';
import { offeredRules, teamsInColumn } from '../../src/classroom/offers.ts';
import { startingPoints } from '../../src/classroom/starting-points.ts';
import { withRoster } from '../../src/classroom/with-roster.ts';
import { columnOf, rosterOf, setUp, teamsOf } from '../support/setups.ts';

const grade = { ...columnOf('Grade', 'number', [1, 2, 3]), role: 'grade', suggested: true };
const major = { ...columnOf('Major', 'category', ['Art', 'Law', 'Maths']), suggested: true };
const team = { ...columnOf('Group', 'category', ['10', '2', null]), role: 'team' };
const roster = rosterOf(['Ada', 'Bo', 'Cy'], grade, major, team);
const summary = (goals) => goals?.map(({ kind, column }) => `${kind} ${column}`).join(', ');

it('starts a class in teams of four, with the suggested columns mixed', () => {
  const classroom = createClassroom({ ...roster, fileName: 'Biology 1.2.csv.zip' });
  expect(classroom.name).toBe('Biology 1.2');
  expect(activeRound(classroom).sizes).toEqual({ kind: 'size', size: 4 });
  expect(summary(activeRound(classroom).goals)).toBe('mix Grade, mix Major');
});

it('offers the starting points that the columns allow', () => {
  const offered = (roster) => startingPoints(roster).map(({ goals }) => summary(goals));
  expect(offered(roster)).toEqual([
    'mix Grade, mix Major',
    'even Grade, mix Major',
    'match Grade',
    '',
  ]);
  expect(offered(rosterOf(3, major))).toEqual(['mix Major', undefined, undefined, '']);
});

it('offers a file’s own teams as earlier teams or as the current ones', () => {
  expect(offeredRules(roster).map(({ body }) => body)).toEqual([
    { kind: 'new-teammates', columns: ['Group'], roundIds: [] },
  ]);
  expect(teamsInColumn(roster, setUp(roster).round, team)).toMatchObject([
    { name: 'Team 2', members: ['Bo'] },
    { name: 'Team 10', members: ['Ada'] },
  ]);
});

it('drops what a new roster lacks, and says so', () => {
  const { classroom } = setUp(
    roster,
    { within: 'Group', teams: teamsOf(['Ada', 'Cy']), absent: ['Cy'] },
    [
      { kind: 'apart', students: ['Ada', 'Bo', 'Cy'] },
      { kind: 'together', students: ['Ada', 'Bo'] },
      { kind: 'pin', student: 'Cy', team: 0 },
      { kind: 'never-alone', column: 'Major', values: ['Maths'] },
    ],
  );
  const after = withRoster(
    classroom,
    rosterOf(['Ada', 'Bo'], columnOf('Major', 'category', ['Art', 'Law'])),
  );
  expect(after.dropped).toEqual([
    'The goal for Grade was removed.',
    'Teams are no longer kept within Group.',
    'The rule “Keep apart: Ada, Bo and Cy” is now “Keep apart: Ada and Bo”.',
    'The rule “Pin Cy to Team 1” was removed.',
    'The rule “Never alone: Maths (Major)” was removed.',
  ]);
  expect(activeRound(after.classroom)).toMatchObject({
    within: null,
    absent: [],
    teams: [{ members: ['Ada'] }],
    rules: [{ students: ['Ada', 'Bo'] }, { kind: 'together' }],
  });
});
