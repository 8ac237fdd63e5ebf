import { expect, test } from 'vitest';
import { shortName } from '../../src/classroom/column-names.ts';
import { column, tinyClass } from '../support/tiny-class.ts';

test.each([
  ['What is your academic major?', 'Academic major'],
  ['What is your personal experience with computer programming?', 'Computer programming'],
  ['Please rank your top choices. [Choice 2]', 'Choice 2'],
  ['Midterm examination one (48213)', 'Midterm examination one'],
  ['Major?', 'Major'],
  ['Would you like to lead your team?', 'Would you like to lead…'],
  ['How many hours can you give in a week?', 'How many hours can you…'],
  ['Who would you like to have on your team?', 'Who would you like to…'],
  ['Programming experience (1-5)', 'Programming experience'],
  ['What is your academic major? (pick one)', 'Academic major'],
])('the header “%s” is shortened to “%s”', (header, name) => {
  const { roster } = tinyClass([column(header, [1, 2])]);
  expect(shortName(roster, header)).toBe(name);
});
