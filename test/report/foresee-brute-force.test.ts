import { expect, test } from 'vitest';
import { compile } from '../../src/classroom/compile.ts';
import { withTeams } from '../../src/classroom/document.ts';
import { SetupError } from '../../src/classroom/setup-error.ts';
import { unmetInTeams } from '../../src/classroom/unmet.ts';
import { foresee } from '../../src/report/foresee.ts';
import { Random } from '../../src/solver/random.ts';
import { column, everyWay, nameOf, tinyClass } from '../support/tiny-class.ts';

/** One phrase per kind of claim. Each must occur, or the test would vouch for nothing. */
const CLAIMS = [
  'so they will be alone',
  'in teams of two one will be alone',
  'apart from everyone else',
  'Pins fix the team',
  'Nobody has',
  'cannot cover',
  'because some of them must be together',
  'and none alone',
  'which fills the team',
  'and also apart',
  'together through',
  'but were teammates in',
  'are in different sections',
  'holds at most',
  'have room for only',
  'there will be only',
  'which is locked',
  'for another section',
  'pinned to both',
  'together, but are pinned to',
  'With these pins',
  'must all be apart',
  'so some will meet again',
  'can all be new to each other',
  'which leaves too few',
  'all in different teams',
  'So few students',
  'but share',
  'with enough others',
  'in a locked team',
  'in another section',
  'kept apart from them',
  'is locked. ',
  'There is only one team',
  'Every way to form teams',
];

function randomClass(seed) {
  const random = new Random(seed);
  const sectioned = random.below(4) === 0;
  const count = sectioned ? 8 : 5 + random.below(3);
  const pick = (items) => items[random.below(items.length)];
  const each = (draw) => Array.from({ length: count }, draw);
  const some = (length) => [...random.permutation(count)].slice(0, length).map(nameOf);
  const naming = (header) =>
    column(
      header,
      each(() => (random.below(3) ? null : some(pick([1, 1, 2])).join(', '))),
      { kind: 'other', levels: [] },
    );
  const columns = [
    column(
      'Major',
      each(() => pick(['Art', 'Art', 'Law', 'Law', 'Music'])),
    ),
    column(
      'Section',
      each((_, at) => (at < 4 + (seed % 3) ? 'A' : 'B')),
    ),
    column(
      'Earlier',
      each(() => pick(['1', '2', '3', '3', null])),
    ),
    column(
      'Free',
      each(() => ['Mon', 'Tue', 'Wed'].filter(() => random.below(3) > 0)),
    ),
    naming('Wants'),
    naming('Avoids'),
  ];
  const valued = (kind) => ({
    kind,
    column: 'Major',
    values: pick([['Art'], ['Art'], ['Music'], ['Law', 'Music']]),
  });
  const makers = [
    () => ({ kind: 'apart', students: some(pick([2, 2, 2, 3])) }),
    () => ({ kind: 'together', students: some(pick([2, 2, 2, 3])) }),
    () => ({ kind: 'pin', student: some(1)[0], team: pick([0, 0, 0, 1, 1, 2]) }),
    () => valued('never-alone'),
    () => valued('each-team'),
    () => ({ kind: 'new-teammates', columns: ['Earlier'], roundIds: [] }),
    () => ({
      kind: 'meet',
      columns: ['Free'],
      lists: pick(['free', 'free', 'busy']),
      slots: pick([1, 1, 2]),
    }),
    () => ({ kind: 'requests', column: 'Wants', confirmed: [] }),
    () => ({ kind: 'not-with', column: 'Avoids', confirmed: [] }),
  ];
  // Drawing from a few kinds at a time makes rules of a kind meet each other.
  const kinds = [pick(makers.slice(0, 5)), pick(makers), pick(makers.slice(5))].slice(
    random.below(2),
    2 + random.below(2),
  );
  const rules = Array.from({ length: 1 + random.below(5) }, (_, at) => ({
    id: `rule ${at}`,
    ...pick(kinds)(),
  }));
  // Pins, and pairs kept together, clash with each other only in numbers.
  if (seed % 8 === 0) {
    const pins = some(seed % 32 ? 5 : 4).map((student, at) => ({
      id: student,
      kind: 'pin',
      student,
      team: at % (2 + (seed % 3)),
    }));
    rules.splice(0, rules.length, ...pins.slice(random.below(3) ? 0 : 2), {
      id: 'alone',
      ...valued('never-alone'),
    });
  }
  if (seed % 16 === 1) {
    const [a, b, c, d, e, f = a] = some(6);
    const pairs = [
      [a, b],
      [c, d],
      [e, f],
    ].map((students) => ({ id: students[0], kind: 'together', students }));
    rules.splice(0, rules.length, ...pairs);
  }
  const loose = { kind: 'range', range: { min: 1, max: 3 }, teams: 3 };
  const sizes =
    seed % 16 === 8
      ? loose
      : pick([
          { kind: 'size', size: 2 },
          { kind: 'size', size: 3 },
          { kind: 'count', teams: 2 },
          loose,
          { kind: 'range', range: { min: 2, max: 4 }, teams: null },
          {
            kind: 'each',
            ranges: [
              { min: 4, max: 4 },
              { min: 1, max: 3 },
            ],
          },
        ]);
  const team = (id, members) => ({
    id,
    name: id,
    members,
    size: { min: 2, max: 2 },
    locked: members.length > 0,
  });
  const [away, ...locked] = some(3);
  return tinyClass(columns, {
    rules,
    sizes: sectioned && random.below(2) ? { kind: 'size', size: 2 } : sizes,
    within: sectioned ? 'Section' : null,
    absent: random.below(5) === 0 ? [away] : [],
    teams: pick([
      [],
      [],
      [],
      [],
      [],
      [team('Owls', []), team('Larks', locked)],
      [...['x', 'y', 'z'].map((id) => team(id, [])), team('Larks', locked)],
    ]),
  });
}

/** For every way to form the teams, the ids of the rules that it breaks. */
function outcomes(classroom, round) {
  const compiled = compile(classroom, round);
  const { plan, students } = compiled;
  const fits = (student, team) => plan.cohorts[plan.open[team].cohort].students.includes(student);
  const ways = everyWay(
    [...students],
    plan.open.map(({ size }) => size),
    fits,
  );
  const planned = withTeams(round, compiled.teams);
  const brokenBy = (position, members) =>
    unmetInTeams(classroom, planned, [{ position, members }]).map(({ rule }) => rule.id);
  const locked = planned.teams.flatMap(({ members }, position) => brokenBy(position, members));
  const judged = new Map();
  const judge = (members, team) => {
    const key = `${team}: ${members}`;
    if (!judged.has(key)) judged.set(key, brokenBy(plan.open[team].position, members.map(nameOf)));
    return judged.get(key);
  };
  return Array.from(ways, (teams) => [...locked, ...teams.flatMap(judge)]);
}

test('every claim holds in every way to form teams, and a tiny class hides no clash', () => {
  const messages = [];
  let possible = 0;
  for (let seed = 0; seed < 1600; seed++) {
    const { classroom, round } = randomClass(seed);
    const claims = foresee(classroom, round);
    let broken;
    try {
      broken = outcomes(classroom, round);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      expect(claims).toEqual([]);
      continue;
    }
    for (const { message, ruleIds } of claims) {
      const holds = broken.every((ids) => ids.some((id) => ruleIds.includes(id)));
      expect(holds, `seed ${seed}: ${message}`).toBe(true);
      expect(message).not.toMatch(/undefined|NaN|Infinity| [.,]/);
      messages.push(message);
    }
    const canBeMet = broken.some((ids) => ids.length === 0);
    expect(claims.length === 0, `seed ${seed}`).toBe(canBeMet);
    possible += Number(canBeMet);
  }
  expect(possible).toBeGreaterThan(200);
  expect(CLAIMS.filter((claim) => !messages.some((text) => text.includes(claim)))).toEqual([]);
}, 300_000);
