import { describe, expect, test } from 'vitest';
import { findings } from '../../src/report/findings.ts';
import { bestChanges } from '../../src/report/hints.ts';
import { isolations, sectionOffer } from '../../src/report/offers.ts';
import { fitOf } from '../../src/report/student/fit.ts';
import { teamFacts } from '../../src/report/team-facts.ts';
import { verdictOf } from '../../src/report/verdict.ts';
import { weakestTeam } from '../../src/report/weakest.ts';
import { Random } from '../../src/solver/random.ts';
import { column, nameOf, tinyClass } from '../support/tiny-class.ts';

const COLUMNS = [
  column('Grade', [10, 20, 30, 10, 20, 30, 10, 20, 31]),
  column('Major', [...'abcabcaaa']),
  column('Gender', [...'FMMFMMMMM'], { role: 'gender' }),
  column('Lab group', [...'AAAAAABBB'], { role: 'section' }),
];
const THIRDS = [
  [0, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
];
const SPANNING = [
  [0, 1, 8],
  [3, 4, 5],
  [6, 7, 2],
];
const even = { column: 'Grade', kind: 'even', weight: 1 };
const mix = (header) => ({ column: header, kind: 'mix', weight: 1 });

function on(report, setup, lineups = THIRDS) {
  const { classroom, round } = tinyClass(COLUMNS, setup, lineups);
  return report(classroom, round);
}

describe('the verdict', () => {
  test('leads with the even column', () => {
    expect(on(verdictOf, { goals: [even] }).goals).toMatch(
      /^Grade: team averages within 0\.33 \(random teams: \d\.\d\)\.$/,
    );
  });

  test('gives one figure that follows a swap when no column stands out', () => {
    const line = (headers, lineups) => on(verdictOf, { goals: headers.map(mix) }, lineups).goals;
    // Gender is at its bound, and Major is exactly as in random teams.
    expect(line(['Major', 'Gender'], THIRDS)).toBe('Mixing scores 50% (random teams: 0%).');
    expect(line(['Major', 'Gender'], SPANNING)).toBe(
      'No column can be improved at these team sizes.',
    );
    expect(line(['Major', 'Lab group'], THIRDS)).toBe(
      'These teams are no better than random teams overall.',
    );
  });

  test('counts the other columns that beat random teams', () => {
    const { goals } = on(verdictOf, { goals: [even, mix('Major'), mix('Gender')] });
    expect(goals).toMatch(/\)\. Better than random on 1 of 2 other columns\.$/);
  });

  test('calls the rules met only when everyone is placed and none is broken', () => {
    const rules = (...students) => [{ id: 'r', kind: 'apart', students }];
    expect(on(verdictOf, {}).rules).toBe('');
    expect(on(verdictOf, { rules: rules('Ada', 'Di') }).rules).toBe('All rules met.');
    expect(on(verdictOf, { rules: rules('Ada', 'Bo') }).rules).toBe('1 rule is not met.');
    expect(on(verdictOf, { rules: rules('Ada', 'Di') }, THIRDS.slice(1)).rules).toBe(
      '3 students have no team.',
    );
  });
});

describe('the weakest team', () => {
  test('is found although the total is good', () => {
    expect(on(weakestTeam, { goals: [mix('Major')] })).toEqual({
      position: 2,
      reasons: ['Major: all have “a”.'],
      notable: true,
    });
  });

  test('is one that breaks a rule, before any other', () => {
    const rules = [{ id: 'r', kind: 'apart', students: ['Ada', 'Bo'] }];
    expect(on(weakestTeam, { goals: [mix('Major')], rules })).toMatchObject({
      position: 0,
      reasons: ['It breaks 1 rule.'],
    });
  });

  test('is nobody when the teams are alike', () => {
    expect(on(weakestTeam, { goals: [mix('Major'), even] }, THIRDS.slice(0, 2))).toBeNull();
  });
});

describe('offers', () => {
  const alone = ({ roster }, round) => isolations(roster, round);
  const sections = ({ roster }, round) => sectionOffer(roster, round);

  test('say who is alone, until the rule is there', () => {
    const [{ students, rule }, ...others] = on(alone, {});
    expect([students, rule, others]).toEqual([
      [0, 3],
      { kind: 'never-alone', column: 'Gender', values: ['F'] },
      [],
    ]);
    expect(on(alone, { rules: [{ id: 'r', ...rule }] })).toEqual([]);
  });

  test('do not suggest a rule that could pair nobody', () => {
    const columns = [COLUMNS[2], column('Lab', [...'AAABBBBBB'])];
    const { roster, round } = tinyClass(columns, { within: 'Lab' }, THIRDS);
    expect(isolations(roster, round)).toEqual([]);
  });

  test('pool the answers that one student gives, and pass over a refusal to answer', () => {
    const answers = ['x', 'w', 'w', 'y', 'w', 'w', 'Prefer not to say', 'w', 'w'];
    const { roster, round } = tinyClass(
      [column('Ethnicity', answers, { role: 'ethnicity' })],
      {},
      THIRDS,
    );
    expect(isolations(roster, round).map(({ rule }) => rule.values)).toEqual([['x', 'y']]);
  });

  test('include keeping within sections only while teams span them unasked', () => {
    expect(on(sections, {}, SPANNING)?.sentence).toBe(
      '2 teams have students from more than one section.',
    );
    expect(on(sections, {})).toBeNull();
    expect(on(sections, { within: 'Lab group' }, SPANNING)).toBeNull();
    expect(on(sections, { goals: [mix('Lab group')] }, SPANNING)).toBeNull();
  });
});

test('the findings give each column, the weakest team and the flags to add', () => {
  expect(on(findings, { goals: [even, mix('Major')] }, SPANNING)).toEqual([
    expect.stringMatching(
      /^Grade: .* 0\.33 .*; cannot be improved at these team sizes\)\. Better than random on Major\.$/,
    ),
    '  Major: 22% of teammate pairs are alike (random teams: 33%; cannot be improved at these team sizes).',
    expect.stringMatching(
      /^Weakest team: Team 1\. Major: 2 of 3 have “a”\. Grade: averages 20\.3, which is 0\.22 above the class\./,
    ),
    '2 students are each the only one in their team with “Gender: F”. To avoid that, add --never-alone Gender=F',
    '2 teams have students from more than one section. To avoid that, add --within "Lab group"',
  ]);
});

test.each([
  [[even]],
  [[mix('Major')]],
  [[even, mix('Major')]],
  [[mix('Gender'), { ...mix('Major'), weight: 2 }]],
  [[mix('Gender'), mix('Major')]],
])('the findings give each figure once for %j', (goals) => {
  const figures = on(findings, { goals })
    .join('\n')
    .match(/\w+(?=: [^:]+ \(random teams)/g);
  expect(figures.toSorted()).toEqual(goals.map(({ column }) => column).toSorted());
});

test('a student’s fit gives rules and goals, and makes no virtue of being the only woman', () => {
  const rules = [
    { id: 'a', kind: 'together', students: ['Ada', 'Bo'] },
    { id: 'b', kind: 'apart', students: ['Ada', 'Cy'] },
  ];
  const fit = on((classroom, round) => fitOf(classroom, round, 0), {
    goals: [even, mix('Major'), mix('Gender')],
    rules,
  });
  expect(fit.unmet).toEqual(['Ada and Cy should be apart, but are together in Team 1.']);
  expect(fit.reasons).toEqual([
    'Kept together with Bo.',
    'Grade: with them the team averages 20, and the class 20.1.',
  ]);
});

test('any hand-edited teams over any values give clean sentences', () => {
  const random = new Random(11);
  const pick = (items) => items[random.below(items.length)];
  let sentences = 0;
  for (let trial = 0; trial < 150; trial++) {
    const count = 2 + random.below(8);
    const values = (choices) => Array.from({ length: count }, () => pick(choices));
    const columns = [
      column(
        'Number',
        values(pick([[null, 1, 2.5], [7], [null, null, null, 3], [-1e308, 1e308, 0, 1e-200]])),
        { kind: 'number' },
      ),
      column('Level', values(['Low', 'High', null]), {
        kind: 'ordered',
        levels: ['Low', 'Fair', 'High'],
      }),
      column('Kind', values(pick([['__proto__', 'b', null], [null]])), { role: 'gender' }),
      column('Skills', values([['a'], ['a', 'b'], null]), { kind: 'multi' }),
    ];
    const goals = columns.map(({ header }) => ({
      column: header,
      kind: pick(['mix', 'even', 'match']),
      weight: 1,
    }));
    const homes = values([0, 0, 1, 1, 2, 'unplaced', 'absent']);
    const at = (home) => [...homes.keys()].filter((student) => homes[student] === home);
    const setup = {
      goals: goals.slice(random.below(4)),
      within: pick([null, null, 'Kind']),
      absent: at('absent').map(nameOf),
    };
    const { classroom, roster, round } = tinyClass(columns, setup, [0, 1, 2].map(at));
    const texts = [
      ...findings(classroom, round),
      ...round.teams.flatMap((team) => teamFacts(roster, round.goals, team)),
      ...bestChanges(classroom, round, 'Ada', 5).map(({ hint }) => hint.summary),
      ...fitOf(classroom, round, 0).reasons,
    ];
    expect(texts.join('\n')).not.toMatch(/NaN|undefined|Infinity|∞|null|-0\b(?!\.)/);
    sentences += texts.length;
  }
  expect(sentences).toBeGreaterThan(1000);
}, 60_000);

test('a goal of weight 0 is as good as none', () => {
  const goals = [{ ...mix('Lab group'), weight: 0 }];
  expect(on(findings, { goals }, SPANNING)).toEqual(on(findings, { goals: [] }, SPANNING));
});
