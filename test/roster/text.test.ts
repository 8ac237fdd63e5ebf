import { expect, test } from 'vitest';
import { shortened } from '../../src/roster/text.ts';

test('a long text is cut between characters, never inside one', () => {
  expect(shortened('ab😀😀😀', 4)).toBe('ab😀…');
  expect(shortened('ab😀😀', 4)).toBe('ab😀😀');
});
