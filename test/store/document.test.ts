import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  editRound,
  getRound,
  openClassroom,
  redo,
  undo,
  useDocument,
  type EditOptions,
} from '../../src/store/document.ts';
import { smallClass } from '../support/small-class.ts';

const rename = (name: string, options?: EditOptions) =>
  editRound(`Name ${name}`, (round) => ({ ...round, name }), options);

beforeEach(() => openClassroom(smallClass()));
afterEach(() => vi.useRealTimers());

test('undo and redo walk through the steps and name them', () => {
  rename('a');
  rename('b');
  expect([undo(), getRound().name]).toEqual(['Name b', 'a']);
  expect([undo(), undo(), getRound().name]).toEqual(['Name a', null, 'Round 1']);
  expect([redo(), redo(), redo(), getRound().name]).toEqual(['Name a', 'Name b', null, 'b']);
});

test('a new step drops what could have been redone', () => {
  rename('a');
  undo();
  rename('b');
  expect(redo()).toBeNull();
});

test('a change of nothing, or one that is not undoable, makes no step', () => {
  editRound('Nothing', (round) => round);
  rename('a', { undoable: false });
  expect([undo(), getRound().name]).toEqual([null, 'a']);
});

test('quick edits of one field are one step, and a pause starts another', () => {
  vi.useFakeTimers();
  rename('a', { merge: 'name' });
  rename('ab', { merge: 'name' });
  vi.advanceTimersByTime(5000);
  rename('abc', { merge: 'name' });
  undo();
  expect(getRound().name).toBe('ab');
  undo();
  expect(getRound().name).toBe('Round 1');
});

test('an edit right after an undo is never merged into the step before', () => {
  rename('a');
  rename('b', { merge: 'name' });
  undo();
  rename('c', { merge: 'name' });
  undo();
  expect(getRound().name).toBe('a');
});

test('a change that throws leaves the class as it was', () => {
  const before = useDocument.getState();
  expect(() => editRound('Fail', () => JSON.parse('{'))).toThrow();
  expect(useDocument.getState()).toBe(before);
});

test('another class starts with no history', () => {
  rename('a');
  openClassroom(smallClass());
  expect(undo()).toBeNull();
});
