import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/classroom/compile.ts';
import { readClassFile, restoreClassroom } from '../../src/classroom/restore.ts';
import { isClassFile, writeClassFile } from '../../src/classroom/saved/class-file.ts';
import { unmetRules } from '../../src/classroom/unmet.ts';
import { classFromFixture, dealt } from '../support/teams.ts';

/** An invented class. Never edit it: it stands for the files that teachers have saved. */
const VERSION_1 = readFileSync('test/fixtures/classes/version-1.motley.json', 'utf8');

function spoilt(spoil) {
  const stored = JSON.parse(VERSION_1);
  spoil(stored.classroom, stored);
  return () => restoreClassroom(stored);
}

test('a version 1 file opens with nothing lost, and every round of it can be formed', () => {
  const classroom = readClassFile(VERSION_1);
  expect(classroom).toEqual(JSON.parse(VERSION_1).classroom);
  const kinds = (pick) => new Set(classroom.rounds.flatMap(pick).map(({ kind }) => kind)).size;
  expect([kinds((r) => r.sizes), kinds((r) => r.goals), kinds((r) => r.rules)]).toEqual([4, 3, 9]);
  for (const round of classroom.rounds)
    expect(compile(classroom, round).problem.count).toBeGreaterThan(0);
});

test.each(['canvas-gradebook.csv', 'microsoft-forms.xlsx', 'qualtrics.csv'])(
  'a class from %s comes back from its file as it was',
  async (name) => {
    const classroom = dealt(await classFromFixture(`platform/${name}`), 3);
    expect(readClassFile(writeClassFile(classroom))).toEqual(classroom);
  },
);

test('a class file is known by its start or its name', () => {
  expect(isClassFile('class.csv', VERSION_1.slice(0, 300))).toBe(true);
  expect(isClassFile('Art.motley (1).json', '')).toBe(true);
  expect(isClassFile('class.csv', 'Name,Note\nAda,"motley-class"')).toBe(false);
});

test('a newer version is refused before its contents are judged', () => {
  const newer = spoilt((_, stored) => Object.assign(stored, { version: 2, classroom: 'new' }));
  expect(newer).toThrow('A newer Motley saved it (format 2, and this one reads up to 1)');
});

test('other files and cut ones are refused', () => {
  expect(() => readClassFile('{"name":"x"}')).toThrow('not a class that Motley saved');
  expect(() => readClassFile(VERSION_1.slice(0, -50))).toThrow('cut short');
});

test.each([
  ['rounds.0.sizes.size is missing or wrong', (c) => (c.rounds[0].sizes.size = 'four')],
  ['roster is missing or wrong', (c) => c.roster.students.pop()],
  ['names a student who is not on the roster', (c) => c.rounds[0].teams[0].members.push('nobody')],
  [
    'a student in two places',
    ({ rounds: [{ teams }] }) => teams[0].members.push(teams[1].members[0]),
  ],
  ['two teams with the same id', ({ rounds: [{ teams }] }) => (teams[0].id = teams[1].id)],
  ['two rounds have the same id', ({ rounds }) => (rounds[0].id = rounds[1].id)],
  ['the open round is missing', (c) => (c.activeRoundId = 'gone')],
])('damage is named: %s', (cause, spoil) => {
  expect(spoilt(spoil)).toThrow(cause);
});

test('any damage gives a clear error or a class that can be used', () => {
  const junk = fc.constantFrom(undefined, null, -1, 0, 2.5, '', 'x', [], {}, true);
  const property = fc.property(
    fc.array(fc.nat(), { minLength: 1, maxLength: 7, size: 'max' }),
    junk,
    (path, value) => {
      const restore = spoilt((classroom) => {
        let [parent, key] = [{ classroom }, 'classroom'];
        for (const step of path) {
          const keys = typeof parent[key] === 'object' ? Object.keys(parent[key] ?? {}) : [];
          if (keys.length > 0) [parent, key] = [parent[key], keys[step % keys.length]];
        }
        parent[key] = value;
      });
      try {
        const classroom = restore();
        for (const round of classroom.rounds) unmetRules(classroom, round);
      } catch (error) {
        expect(error).toHaveProperty('name', 'RestoreError');
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
