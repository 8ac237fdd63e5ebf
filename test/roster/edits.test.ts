import { describe, expect, test } from 'vitest';
import { carryOver } from '../../src/roster/edit/carry-over.ts';
import {
  mergeValues,
  setKind,
  setOrder,
  setRole,
  unmergeValue,
} from '../../src/roster/edit/column-edits.ts';
import { joinRosters } from '../../src/roster/edit/join.ts';
import { reread } from '../../src/roster/edit/reread.ts';
import { addStudent, editStudent, leaveOut, putBack } from '../../src/roster/edit/row-edits.ts';
import { matchStudents } from '../../src/roster/match-students.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import type { Roster } from '../../src/roster/roster.ts';
import { accountIn, columnIn, fromLines, namesIn, workbookOf } from '../support/rosters.ts';

const base = fromLines(
  'Name,Major,Mark',
  'Ada O,Bio,1',
  'Bo L,Biology,2',
  'Cy M,Law,6',
  'Average,,3',
);
const [ada, bo, cy] = base.students.map(({ key }) => key);
const keys = (roster: Roster) => roster.students.map(({ key }) => key);
const join = (left: Roster, right: Roster) =>
  joinRosters(left, right, { matches: matchStudents(left, right).matches, added: [] });

describe('rows', () => {
  test('an edited cell changes the name and the value, and no key', () => {
    const edited = editStudent(base, bo, ['Bo Lind', 'Biology', '7,5']);
    expect([namesIn(edited)[1], columnIn(edited, 'Mark').values[1]]).toEqual(['Bo Lind', 7.5]);
    expect(keys(edited)).toEqual(keys(base));
  });

  test('a word typed among marks is reported', () => {
    expect(accountIn(editStudent(base, bo, ['Bo L', 'Law', 'ill']))).toContain(
      '“ill” is read as missing',
    );
  });

  test('leaving out and putting back restores the roster', () => {
    const without = leaveOut(base, [bo]);
    expect(accountIn(without)).toContain('Skipped row 3: Bo L was left out');
    expect(putBack(without, [without.source.skipped[0]])).toEqual(base);
  });

  test('a skipped row can become a student', () => {
    const roster = putBack(base, base.source.skipped);
    expect(namesIn(roster).at(-1)).toBe('Average');
    expect(accountIn(roster)).not.toContain('Skipped');
  });

  test('added students get keys of their own', () => {
    const roster = addStudent(addStudent(base, ['Dee H', 'law', '']), ['Dee H', '', '']);
    expect(new Set(keys(roster)).size).toBe(5);
    expect(columnIn(roster, 'Major').values.slice(2)).toEqual(['Law', 'Law', null]);
  });

  test('a value keeps its spelling when another becomes commoner', () => {
    const roster = addStudent(addStudent(base, ['Dee H', 'LAW', '']), ['Ed N', 'LAW', '']);
    expect(columnIn(roster, 'Major').levels).toContain('Law');
  });

  test('a student without a name keeps their number when another leaves', () => {
    const roster = fromLines('Age,Mark', '15,1', '16,2', '17,3');
    expect(namesIn(leaveOut(roster, [roster.students[0].key]))).toEqual(['Student 2', 'Student 3']);
  });

  test('typing No in a column of ticks leaves the blanks meaning no', () => {
    const roster = fromLines('Name,Drives', 'Ada O,x', 'Bo L,', 'Cy M,');
    expect(columnIn(editStudent(roster, bo, ['Bo L', 'no']), 'Drives').values).toEqual([
      'x',
      'No',
      'No',
    ]);
  });

  test('an empty student and an empty class are refused', () => {
    expect(() => addStudent(base, ['', ' ', ''])).toThrow(/needs a name/);
    expect(() => leaveOut(base, keys(base))).toThrow(/at least one/);
  });
});

describe('columns', () => {
  test('a kind can be changed, and changed back', () => {
    const labels = setKind(base, ' mark ', 'category');
    expect(columnIn(labels, 'Mark').values).toEqual(['1', '2', '6']);
    expect(columnIn(setKind(labels, 'Mark', 'number'), 'Mark').values).toEqual([1, 2, 6]);
  });

  test('the parts of a name can be swapped', () => {
    const roster = fromLines('Okafor,Ada', 'Lind,Bo', 'Marsh,Cy');
    const swapped = setRole(setRole(roster, 'Column 1', 'last-name'), 'Column 2', 'first-name');
    expect(namesIn(swapped)).toEqual(['Ada Okafor', 'Bo Lind', 'Cy Marsh']);
  });

  test('an order outlasts other edits', () => {
    const roster = addStudent(setOrder(base, 'Major', ['Law', 'Bio', 'Biology']), [
      'Dee H',
      'Art',
      '',
    ]);
    expect(columnIn(roster, 'Major')).toMatchObject({
      kind: 'ordered',
      levels: ['Law', 'Bio', 'Biology', 'Art'],
    });
    expect(() => setOrder(base, 'Major', ['Music'])).toThrow(/no value “Music”/);
  });

  test('merges chain, keep the cells and can be undone', () => {
    const merged = mergeValues(
      mergeValues(base, 'Major', 'Bio', 'Biology'),
      'Major',
      'Biology',
      'Law',
    );
    expect(columnIn(merged, 'Major')).toMatchObject({
      values: ['Law', 'Law', 'Law'],
      cells: ['Bio', 'Biology', 'Law'],
    });
    expect(columnIn(unmergeValue(merged, 'Major', 'Bio'), 'Major').values).toEqual([
      'Bio',
      'Law',
      'Law',
    ]);
  });
});

describe('reading the file again', () => {
  test('another encoding keeps the keys and every edit', async () => {
    const bytes = Buffer.from(
      'Name,Major,Mark\nAda Pe\xF1a,Bio,1\nBo L,Biology,2\nCy M,Law,6\nAverage,,3',
      'latin1',
    );
    let roster = await readRoster(bytes, 'class.csv');
    roster = putBack(roster, roster.source.skipped);
    roster = editStudent(roster, bo, ['Bo L', 'Biology', '9']);
    roster = addStudent(mergeValues(roster, 'Major', 'Bio', 'Biology'), ['Dee H', 'Law', '4']);
    roster = leaveOut(join(roster, fromLines('Name,Age', 'Bo L,19', 'Cy M,20')), [cy]);

    const again = await reread(roster, { encoding: 'windows-1250' });
    expect(namesIn(again)).toEqual(['Ada Peńa', 'Bo L', 'Average', 'Dee H']);
    expect(keys(again)).toEqual(keys(roster));
    expect(again.columns.slice(1).map(({ values }) => values)).toEqual(
      roster.columns.slice(1).map(({ values }) => values),
    );
    expect(again.source.skipped).toEqual(roster.source.skipped);
  });

  test('another header row keeps the keys of the same rows', async () => {
    const headless = await reread(base, { headerRow: 0 });
    expect(keys(headless).slice(1, 4)).toEqual([ada, bo, cy]);
    expect(namesIn(await reread(headless, { headerRow: 1 }))).toEqual(namesIn(base));
  });

  test('another separator gives other columns', async () => {
    expect((await reread(base, { separator: '' })).columns).toHaveLength(1);
  });

  test('on another sheet only the same person keeps a key', async () => {
    const book = workbookOf({
      One: [['Name'], ['Ada O'], ['Bo L']],
      Two: [['Name'], ['Bo L'], ['Cy M']],
    });
    const [same, other] = keys(await reread(await readRoster(book, 'book.xlsx'), { sheet: 'Two' }));
    expect(same).toBe(bo);
    expect([ada, bo]).not.toContain(other);
  });
});

test('a new file takes over keys, choices, joined columns and who was left out', () => {
  const old = leaveOut(
    join(
      mergeValues(base, 'Major', 'Bio', 'Biology'),
      fromLines('Name,Age', 'Ada O,19', 'Bo L,20'),
    ),
    [cy],
  );
  const roster = carryOver(
    old,
    fromLines('Name,Major,Mark', 'Dee H,Law,1', 'Cy M,Law,6', 'Ada O,Bio,8'),
  );
  expect(namesIn(roster)).toEqual(['Dee H', 'Ada O']);
  expect(keys(roster)[1]).toBe(ada);
  expect([ada, bo, cy]).not.toContain(keys(roster)[0]);
  expect(roster.columns.slice(1).map(({ values }) => values)).toEqual([
    ['Law', 'Biology'],
    [1, 8],
    [null, 19],
  ]);
});
