import fc from 'fast-check';
import { expect, test } from 'vitest';
import { activeRound, withRound, withRules } from '../../src/classroom/document.ts';
import { addRound, nextRoundName, removeRound, repeatedPairs } from '../../src/classroom/rounds.ts';
import { unmetRules } from '../../src/classroom/unmet.ts';
import { changeRound, classFromText, dealt, withLineups } from '../support/teams.ts';

const EIGHT = classFromText(['Name', ...[...'ABCDEFGH'].map((c) => `${c}na ${c}ee`)].join('\n'));
const keys = EIGHT.roster.students.map(({ key }) => key);

test('a new round keeps the set-up but not the pins, teams or absences', () => {
  const first = changeRound(dealt(EIGHT, 2), {
    absent: [keys[7]],
    sizes: { kind: 'count', teams: 2 },
  });
  const ruled = withRules(activeRound(first), [
    { kind: 'apart', students: keys.slice(0, 2) },
    { kind: 'pin', student: keys[0], team: 0 },
  ]);
  const next = addRound(withRound(first, ruled), nextRoundName(first), true);
  expect(next.rounds[0]).toBe(ruled);
  expect(activeRound(next)).toMatchObject({
    name: 'Round 2',
    sizes: { kind: 'count', teams: 2 },
    teams: [],
    absent: [],
    rules: [{ kind: 'apart' }, { kind: 'new-teammates', roundIds: [ruled.id] }],
  });
  const same = dealt(next, 2);
  expect(unmetRules(same, activeRound(same))[0].sentence).toContain('together again');
});

test('one rule covers every earlier round, and forgets a deleted one', () => {
  const three = addRound(addRound(EIGHT, 'B', true), 'C', true);
  const [a, b, c] = three.rounds.map(({ id }) => id);
  expect(activeRound(three).rules).toMatchObject([{ roundIds: [a, b] }]);
  expect(removeRound(three, a).rounds.map(({ rules }) => rules)).toMatchObject([
    [],
    [{ roundIds: [b] }],
  ]);
  expect(removeRound(three, c).activeRoundId).toBe(b);
  expect(removeRound(EIGHT, a)).toBe(EIGHT);
  expect(activeRound(addRound(three, 'D', false)).rules).toEqual([]);
});

test('repeated pairs are counted once each, as listing them would', () => {
  // Each student's team in a round; 3 is none.
  const round = fc.array(fc.nat(3), { minLength: 8, maxLength: 8 });
  const property = fc.property(fc.array(round, { minLength: 1, maxLength: 6 }), (rounds) => {
    const classroom = rounds.reduce((sofar, teams, at) => {
      const lineups = [0, 1, 2].map((team) => [...teams.keys()].filter((s) => teams[s] === team));
      return withLineups(at === 0 ? sofar : addRound(sofar, `${at}`, false), lineups);
    }, EIGHT);
    const met = (teams, i, j) => teams[i] === teams[j] && teams[i] < 3;
    rounds.forEach((teams, at) => {
      const pairs = keys.flatMap((_, i) => keys.slice(0, i).map((_, j) => [i, j]));
      const repeats = pairs.filter(
        ([i, j]) => met(teams, i, j) && rounds.slice(0, at).some((earlier) => met(earlier, i, j)),
      );
      expect(repeatedPairs(classroom, classroom.rounds[at])).toBe(repeats.length);
    });
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
