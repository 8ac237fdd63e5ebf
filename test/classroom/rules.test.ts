import { describe, expect, it } from 'vitest';
import { withRound } from '../../src/classroom/document.ts';
import { describeRule } from '../../src/classroom/rules/index.ts';
import { unmetInTeams, unmetRules } from '../../src/classroom/unmet.ts';
import { columnOf, rosterOf, setUp, teamsOf, unmetIn } from '../support/setups.ts';

const roster = rosterOf(
  ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo'],
  columnOf('Major', 'category', ['Art', 'Law', 'Law', 'Maths', 'Law', null]),
  columnOf('Skills', 'multi', [['code', 'draw'], ['draw'], null, ['draw'], null, null]),
  columnOf('Before', 'category', ['1', '1', '2', '2', null, null]),
  columnOf('Times [Mon]', 'multi', [['am'], ['am', 'pm'], null, ['am'], null, ['am']]),
  columnOf('Times [Tue]', 'multi', [['am'], ['am'], null, null, ['am'], null]),
  columnOf('Friends', 'other', ['Di, Bo', 'Di and Ed', 'n/a', 'Di', 'Ada', null]),
);
const teams = teamsOf(['Ada', 'Bo', 'Cy'], ['Di', 'Ed', 'Flo']);
const judged = (rule, settings = {}) => unmetIn(setUp(roster, { teams, ...settings }, [rule]));
const meet = (lists, slots) => ({
  kind: 'meet',
  columns: ['Times [Mon]', 'Times [Tue]'],
  lists,
  slots,
});
const naming = (kind) => ({ kind, column: 'Friends', confirmed: [] });

describe('an unmet rule is named with its students', () => {
  it.each([
    [
      { kind: 'apart', students: ['Ada', 'Cy', 'Di'] },
      ['Ada and Cy should be apart, but are together in Team 1.'],
    ],
    [{ kind: 'together', students: ['Ada', 'Bo'] }, []],
    [
      { kind: 'together', students: ['Ada', 'Bo', 'Di'] },
      ['Ada, Bo and Di should be together, but are not.'],
    ],
    [{ kind: 'pin', student: 'Ada', team: 0 }, []],
    [{ kind: 'pin', student: 'Ada', team: 1 }, ['Ada is pinned to Team 2, but is in Team 1.']],
    [
      { kind: 'pin', student: 'Ada', team: 5 },
      ['Ada is pinned to Team 6, but there is no such team.'],
    ],
    [
      { kind: 'never-alone', column: 'Major', values: ['Law'] },
      ['Ed is the only one in Team 2 with “Major: Law”.'],
    ],
    [{ kind: 'never-alone', column: 'Major', values: ['Law', 'Maths'] }, []],
    [{ kind: 'each-team', column: 'Skills', values: ['draw'] }, []],
    [
      { kind: 'each-team', column: 'Skills', values: ['code'] },
      ['Team 2 (Di, Ed and Flo) has nobody with “Skills: code”.'],
    ],
    [
      { kind: 'new-teammates', columns: ['Before'], roundIds: [] },
      ['Ada and Bo are together again in Team 1, as in Before.'],
    ],
    // Cy gave no answer and is always free. Ed is free on Tuesday alone.
    [meet('free', 2), ['Team 2 (Di, Ed and Flo) shares no meeting time.']],
    // Nobody is busy on Tuesday afternoon, though no cell mentions it.
    [meet('busy', 2), ['Team 1 (Ada, Bo and Cy) shares only 1 of the 2 meeting times needed.']],
    [
      naming('requests'),
      [
        'Bo asked for Di or Ed, but is with none of them.',
        'Ed asked for Ada, but they are not together.',
      ],
    ],
    [naming('not-with'), ['Ada asked not to be with Bo, but they are together in Team 1.']],
  ])('%j', (rule, sentences) => {
    expect(judged(rule)).toEqual(sentences);
  });

  it('once, with every team that it concerns', () => {
    const { classroom, round } = setUp(roster, { teams }, [
      { kind: 'together', students: ['Ada', 'Di'] },
    ]);
    expect(unmetRules(classroom, round)).toMatchObject([
      { rule: round.rules[0], students: ['Ada', 'Di'], teamIds: ['t1', 't2'] },
    ]);
  });

  it('when a team spans two sections', () => {
    const setup = setUp(roster, {
      teams: teamsOf(['Ada', 'Bo', 'Ed'], ['Cy', 'Di']),
      within: 'Before',
    });
    expect(unmetIn(setup)).toEqual([
      'Team 1 should keep within “Before”, but spans 1 (Ada and Bo) and blank (Ed).',
    ]);
  });
});

it('holds no rule to an absent student, but does to one who is only unplaced', () => {
  const rule = { kind: 'together', students: ['Ada', 'Di'] };
  const without = teamsOf(['Ada', 'Bo'], []);
  expect(judged(rule, { teams: without, absent: ['Di'] })).toEqual([]);
  expect(judged(rule, { teams: without })).toHaveLength(1);
  expect(judged(naming('requests'), { absent: ['Ada', 'Di', 'Ed'] })).toEqual([]);
});

it('follows an earlier round when that is edited', () => {
  const { classroom, round } = setUp(roster, { teams }, [
    { kind: 'new-teammates', columns: [], roundIds: ['old'] },
  ]);
  const old = { ...round, id: 'old', name: 'Autumn', rules: [], teams: teamsOf(['Ada', 'Di']) };
  const before = { ...classroom, rounds: [old, round] };
  expect(unmetIn({ classroom: before, round })).toEqual([]);
  const after = withRound(before, { ...old, teams: teamsOf(['Ada', 'Cy']) });
  expect(unmetIn({ classroom: after, round })).toEqual([
    'Ada and Cy are together again in Team 1, as in Autumn.',
  ]);
});

it('judges what a team would be', () => {
  const { classroom, round } = setUp(roster, { teams }, [
    { kind: 'apart', students: ['Ada', 'Di'] },
  ]);
  const unmet = unmetInTeams(classroom, round, [{ position: 1, members: ['Ada', 'Di'] }]);
  expect(unmet.map(({ teamIds }) => teamIds)).toEqual([['t2']]);
});

it('follows a change of members, names and absences in an otherwise unchanged round', () => {
  const { classroom, round } = setUp(roster, { teams }, [{ kind: 'pin', student: 'Ada', team: 1 }]);
  const after = (changes) => unmetIn({ classroom, round: { ...round, ...changes } });
  expect(after({})).toEqual(['Ada is pinned to Team 2, but is in Team 1.']);
  expect(after({ teams: teams.with(1, { ...teams[1], name: 'Owls' }) })).toEqual([
    'Ada is pinned to Owls, but is in Team 1.',
  ]);
  expect(after({ teams: teams.toReversed() })).toEqual([]);
  expect(after({ absent: ['Ada'] })).toEqual([]);
});

it('a day is one meeting time however it is spelt', () => {
  const days = [
    ['Mon 9am'],
    ['Monday 9AM'],
    ['mon. 9am'],
    ['Tue 9am'],
    ['Tuesday 9am'],
    ['Tue 1pm'],
  ];
  const typed = { ...roster, columns: [columnOf('Days', 'multi', days)] };
  const rule = { kind: 'meet', columns: ['Days'], lists: 'free', slots: 1 };
  expect(unmetIn(setUp(typed, { teams }, [rule]))).toEqual([
    'Team 2 (Di, Ed and Flo) shares no meeting time.',
  ]);
});

describe('a long survey question is shortened', () => {
  const MAJOR = 'What is your academic major?';
  const BEFORE = 'Which team were you in for the last project?';
  const WISH = 'Who would you like to have on your team?';
  const AVOID = 'Who would you prefer not to work with?';
  const DAYS = ['Monday', 'Tuesday'].map(
    (day) => `Tick the times when you are NOT available [${day}]`,
  );
  const headers = [MAJOR, 'Skills', BEFORE, ...DAYS, WISH, AVOID];
  const withHeaders = (names) => ({
    ...roster,
    columns: names.map((header, at) => ({ ...roster.columns[Math.min(at, 5)], header })),
  });
  const survey = withHeaders(headers);
  const alone = { kind: 'never-alone', column: MAJOR, values: ['Law'] };
  const fresh = { kind: 'new-teammates', columns: [BEFORE], roundIds: [] };

  function described(rule, of = survey) {
    const { classroom, round } = setUp(of, {}, [rule]);
    return describeRule(classroom, round, round.rules[0]);
  }

  it.each([
    [alone, 'Never alone: Law (Academic major)'],
    [{ ...alone, kind: 'each-team' }, 'One in each team: Law (Academic major)'],
    [fresh, 'New teammates: none from The last project'],
    [
      { ...meet('busy', 1), columns: DAYS },
      'Share 1 meeting time, from busy times in “Tick the times when you are NOT…”',
    ],
    [
      { ...meet('busy', 1), columns: [DAYS[0]] },
      'Share 1 meeting time, from busy times in “Monday”',
    ],
    [
      { ...naming('requests'), column: WISH },
      'Grant a request from “Who would you like to have on your…”',
    ],
    [
      { ...naming('not-with'), column: AVOID },
      'Keep apart from those named in “Who would you prefer not to work…”',
    ],
  ])('in the rule %j', (rule, text) => {
    expect(described(rule)).toBe(text);
  });

  it('in what is unmet', () => {
    const setup = setUp(survey, { teams: teams.slice(0, 1), within: MAJOR }, [
      { ...alone, values: ['Art'] },
      fresh,
    ]);
    expect(unmetIn(setup)).toEqual([
      'Team 1 should keep within “Academic major”, but spans Law (Bo and Cy) and Art (Ada).',
      'Ada is the only one in Team 1 with “Academic major: Art”.',
      'Ada and Bo are together again in Team 1, as in The last project.',
    ]);
  });

  it('unless it could then be taken for another', () => {
    const alike = withHeaders([...headers, `${WISH} (second choice)`, 'Academic major']);
    expect(described(alone, alike)).toContain(MAJOR);
    expect(described({ ...naming('requests'), column: WISH }, alike)).toContain(WISH);
  });
});
