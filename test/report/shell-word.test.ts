import { expect, test } from 'vitest';
import { shellWord } from '../../src/report/shell-word.ts';

test.each([
  ['Gender=F', 'Gender=F'],
  ["Sam O'Neil=06", `"Sam O'Neil=06"`],
  ['Fees=$100', "'Fees=$100'"],
  ["`date` isn't a name", "'`date` isn'\\''t a name'"],
])('%s is suggested as %s', (argument, word) => {
  expect(shellWord(argument)).toBe(word);
});
