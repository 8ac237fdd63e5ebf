import { tally, type Tally } from '../tally.ts';
import { plainWords } from '../text.ts';
import { levelKey } from './levels.ts';
import { weekdayOf } from './weekdays.ts';

/** Each distinct answer's options. */
export type Options = ReadonlyMap<string, readonly string[]>;

const LONGEST_LIST = 4000;
const MOST_OPTIONS = 200;

function isTimeSlot(option: string): boolean {
  return /^\d/.test(option) || weekdayOf(option) >= 0;
}

function splitAll(answers: Tally, separator: RegExp): Map<string, string[]> {
  return new Map(
    [...answers.keys()].map((text) => [
      text,
      text
        .split(separator)
        .map((part) => part.trim())
        .filter((part) => part !== ''),
    ]),
  );
}

/**
 * Mends options that hold a comma themselves. A part continues the one before if it never starts
 * an answer and either the two are never seen apart, or it is in lower case among capitals.
 */
function rejoin(split: Options): Options {
  const lists = [...split.values()];
  const seen = tally(lists.flat());
  const starts = new Set(lists.map((parts) => parts[0]));
  const pairs = tally(
    lists.flatMap((parts) => parts.slice(1).map((part, at) => `${parts[at]}\n${part}`)),
  );
  const startKeys = new Set([...starts].filter(Boolean).map(levelKey));
  const capitalised = [...starts].every((part) => !/^\p{Ll}/u.test(part));
  const continues = (before: string, part: string): boolean => {
    if (startKeys.has(levelKey(part)) || isTimeSlot(part)) return false;
    if (capitalised && /^\p{Ll}/u.test(part) && !/^\p{Ll}+\p{Lu}/u.test(part)) return true;
    const together = pairs.get(`${before}\n${part}`);
    return together === seen.get(before) && together === seen.get(part) && (together ?? 0) > 1;
  };
  return new Map(
    [...split].map(([text, parts]) => {
      const options: string[] = [];
      parts.forEach((part, at) => {
        if (at > 0 && continues(parts[at - 1], part)) options[options.length - 1] += `, ${part}`;
        else options.push(part);
      });
      return [text, options];
    }),
  );
}

/** People type days with anything between them. */
const BETWEEN_DAYS = /[;|,/+& ](?:(?:and|or|y|et|und|e) )?/i;
/** A slash, but not one in a date, in "N/A" or in brackets; or a plus between spaces. */
const LOOSE_MARK = /(?:(?<!(?:^| )(?:\d\d?|n))\/|(?<=\d)\/(?!\d)| \+ )(?![^()]{0,200}\))/i;
const PRONOUN = /^(?:she|he|they)$/;

function isDay(option: string): boolean {
  return weekdayOf(option) >= 0 && !plainWords(option).includes(' ');
}

/**
 * Lists parted by marks that more often stand inside one answer, as in "Hispanic/Latino". Null
 * unless the parts are days, or are seen to be chosen apart.
 */
function splitLoosely(answers: Tally): Options | null {
  const texts = [...answers.keys()];
  if (texts.some((text) => text.length > LONGEST_LIST)) return null;
  if (texts.every((text) => weekdayOf(text) >= 0)) {
    const days = splitAll(answers, BETWEEN_DAYS);
    if ([...days.values()].every((list) => list.every(isDay))) return days;
  }
  if (texts.some((text) => /[;|,](?![^()]{0,200}\))/.test(text))) return null;
  if (!texts.some((text) => LOOSE_MARK.test(text))) return null;
  const split = splitAll(answers, LOOSE_MARK);
  const parts = [...split.values()].flat();
  // In "Mon/Wed 10am" the hour belongs to both days.
  if (parts.some(isDay) && parts.some((part) => weekdayOf(part) >= 0 && !isDay(part))) return null;
  if (parts.every((part) => weekdayOf(part) >= 0)) return split;
  const lists = [...split.values()].map((list) => list.map(levelKey));
  const settings = tally(lists.flat());
  const joined = new Set(lists.filter((list) => list.length > 1).flat());
  if ([...joined].some((part) => PRONOUN.test(part))) return null;
  const firsts = new Set(lists.map((list) => list[0]));
  const changesPlace = lists.some((list) => list.slice(1).some((part) => firsts.has(part)));
  const recurring = [...joined].filter((part) => (settings.get(part) ?? 0) > 1);
  return changesPlace && recurring.length > joined.size / 2 ? split : null;
}

/** Splits on the one separator that the column uses. Commas inside brackets never split. */
export function splitOptions(answers: Tally): Options {
  return splitLoosely(answers) ?? splitAtMarks(answers);
}

function splitAtMarks(answers: Tally): Options {
  const texts = [...answers.keys()];
  if (texts.some((text) => /[;|]/.test(text))) return splitAll(answers, /[;|]/);
  const tight = /,(?! )(?![^()]{0,200}\))/;
  const spaced = splitAll(answers, /,(?![^()]{0,200}\))/);
  const tightCount = texts.filter((text) => tight.test(text)).length;
  // Where a bare comma parts the options, a comma and a space belong to an option.
  if (tightCount > 0) {
    const split = splitAll(answers, tight);
    const alone = new Set([...split.values()].flat().map(levelKey));
    const isList = (option: string): boolean =>
      option.includes(', ') && option.split(', ').some((part) => alone.has(levelKey(part)));
    if (![...split.values()].flat().some(isList)) return split;
  }
  return rejoin(spaced);
}

/** Whether the answers are lists that draw on a shared set of options. */
export function areLists(answers: Tally): boolean {
  const texts = [...answers.keys()];
  const loose = splitLoosely(answers);
  if (loose)
    return (
      new Set([...loose.values()].flat()).size <= MOST_OPTIONS &&
      [...loose.values()].some((list) => list.length > 1)
    );
  if (!texts.some((text) => /[;|,]/.test(text)) || texts.some((text) => text.length > LONGEST_LIST))
    return false;
  const split = splitAtMarks(answers);
  const lists = [...split.values()].map((options) => options.map(levelKey));
  const long = lists.filter((options) => options.length > 1);
  if (long.length === 0) return false;
  const options = new Set(lists.flat());
  if ([...split.values()].every((list) => list.every((option) => weekdayOf(option) >= 0)))
    return true;
  let picks = 0;
  for (const [text, list] of split) picks += list.length * (answers.get(text) ?? 0);
  if (options.size > MOST_OPTIONS) return false;
  // Bars are seldom part of an answer, so they need no more evidence.
  if (texts.filter((text) => text.includes('|')).length > 1) return true;
  if (picks < 1.3 * options.size) return false;
  if (texts.some((text) => /[;|]/.test(text))) return true;
  // In "Austin, TX" no part ever changes place or stands alone.
  const firsts = new Set(lists.map((list) => list[0]));
  const alone = new Set(lists.filter((list) => list.length === 1).flat());
  return long.some((list) => list.some((option, at) => (at > 0 ? firsts : alone).has(option)));
}
