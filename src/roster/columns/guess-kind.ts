import type { ColumnKind, ColumnRole } from '../roster.ts';
import { share, total } from '../tally.ts';
import { isEmail } from '../text.ts';
import { meaningOf, type Meaning } from './header-words.ts';
import { isTickColumn, levelCounts, levelsOf } from './levels.ts';
import { areLists } from './multi.ts';
import { isNumber, marksOutOf } from './numbers.ts';
import { findOrder } from './order.ts';
import type { Profile } from './profile.ts';
import { amountsOf } from './units.ts';
import { weekdayOf } from './weekdays.ts';

export interface Guess {
  readonly kind: ColumnKind;
  readonly role: ColumnRole | null;
}

const OTHER: Guess = { kind: 'other', role: null };
/** Groups up to this size are earlier teams; larger ones are sections. */
const LARGEST_TEAM = 7;
const DATE_OR_LINK =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}(?!\d)|\p{L}{3,9}\.? \d\d?, \d{4}|\d\d?[ -]\p{L}{3,9}\.?[ -]\d{2,4}$|\d\d?:\d\d:\d\d|https?:)/u;

function mostlyDistinct({ answers }: Profile): boolean {
  return answers.size >= 0.8 * total(answers);
}

function countsRows({ texts }: Profile): boolean {
  return texts.every(
    (text, at) => /^\d+\.?$/.test(text) && (at === 0 || Number(text) > Number(texts[at - 1])),
  );
}

/** Marks stay numbers beside a few words such as "abs", or many of "Needs Grading". */
function isNumeric({ answers }: Profile): boolean {
  const marks = marksOutOf([...answers.keys()]);
  const amounts = amountsOf([...answers.keys()]);
  const isWord = (text: string): boolean =>
    !isNumber(text) && !marks.has(text) && !amounts.has(text);
  const words = new Set([...answers.keys()].filter(isWord));
  const numeric = share(answers, (text) => !words.has(text));
  const fewWords = words.size <= 3 && ![...words].some((word) => /\d/.test(word));
  return numeric >= 0.75 || (fewWords && (numeric >= 0.5 || answers.size > 2 * words.size));
}

function byIdentity(meaning: Meaning | null, profile: Profile): Guess | null {
  const { answers } = profile;
  switch (meaning) {
    case 'first-name':
    case 'last-name':
    case 'full-name':
      if (share(answers, (text) => /^[\d#-]+$/.test(text)) > 0.8)
        return { kind: 'id', role: 'student-id' };
      // "Member" may head a column of yes and no.
      return answers.size < 3 && total(answers) > 5 ? null : { kind: 'name', role: meaning };
    case 'student-id':
    case 'username':
      return { kind: 'id', role: meaning };
    case 'counter':
      if (!countsRows(profile)) return null;
      // No count of rows starts in the hundreds.
      return { kind: 'id', role: Number(profile.texts[0]) > 99 ? 'student-id' : null };
    case 'email':
      return share(answers, (text) => text.includes('@')) > 0
        ? { kind: 'email', role: null }
        : null;
    default:
      return null;
  }
}

function byLabel(meaning: Meaning | null, profile: Profile): Guess | null {
  const { answers } = profile;
  const fractional =
    share(answers, (text) => /^\d+[.,]\d+$|%$/.test(text)) > 0 && !mostlyRepeats(profile);
  switch (meaning) {
    case 'section':
    case 'team':
      return fractional ? null : { kind: 'category', role: meaning };
    case 'group':
      return fractional
        ? null
        : {
            kind: 'category',
            role: total(answers) / answers.size > LARGEST_TEAM ? 'section' : 'team',
          };
    case 'gender':
    case 'ethnicity':
      return { kind: areLists(answers) ? 'multi' : 'category', role: meaning };
    case 'code':
      if (!mostlyDistinct(profile) || answers.size < 4) return { kind: 'category', role: null };
      return share(answers, (text) => !text.includes(' ') && /\d/.test(text)) > 0.8 ? OTHER : null;
    default:
      return null;
  }
}

function mostlyRepeats({ answers }: Profile): boolean {
  return answers.size <= total(answers) / 3;
}

function byPurpose(meaning: Meaning | null, profile: Profile): Guess | null {
  const { answers } = profile;
  const isYesOrNo =
    share(answers, (text) => /^(?:yes|no|maybe|true|false|y|n|x)$/i.test(text)) > 0.8;
  switch (meaning) {
    case 'prose':
      // "Notes" is French for marks.
      return isNumeric(profile) && share(answers, (text) => text.length < 7) > 0.9 ? null : OTHER;
    case 'requests':
    case 'not-with':
      return isYesOrNo ||
        (isNumeric(profile) && mostlyRepeats(profile)) ||
        isOrdered(profile, meaning)
        ? null
        : { kind: 'other', role: meaning };
    case 'free-times':
    case 'busy-times':
      return isYesOrNo || isAmount(profile) ? null : { kind: 'multi', role: meaning };
    default:
      return null;
  }
}

/** How much time someone has, rather than when. Slots such as "9-11" only look like bands. */
function isAmount(profile: Profile): boolean {
  // "9h" is a time of day in French and Portuguese.
  if (areLists(profile.answers) || share(profile.answers, (text) => /\d ?h$/.test(text)) > 0.5)
    return false;
  const slots = share(profile.answers, (text) => /\d/.test(text) && !/h(?:ou)?rs/i.test(text));
  return isNumeric(profile) || (slots < 0.5 && isOrdered(profile, null));
}

function isOrdered({ answers }: Profile, meaning: Meaning | null): boolean {
  return (
    answers.size <= 100 &&
    findOrder(levelCounts(answers, levelsOf(answers)), {
      isGrade: meaning === 'grade',
      allowsSlips: true,
    }) !== null
  );
}

function byValues(meaning: Meaning | null, profile: Profile): Guess {
  const { answers, gaps } = profile;
  const kind = (found: ColumnKind): Guess => ({ kind: found, role: null });
  if (isTickColumn(answers, gaps)) return kind('category');
  if (share(answers, (text) => DATE_OR_LINK.test(text)) > 0.7) return OTHER;
  if (isOrdered(profile, meaning)) return kind('ordered');
  if (meaning !== 'grade' && share(answers, (text) => /^(?:0\d{2,}|\+?\d{7,})$/.test(text)) > 0.5) {
    return mostlyRepeats(profile) ? kind('category') : OTHER;
  }
  if (isNumeric(profile) && share(answers, (text) => /^\d+,\d+,\d\d?(?:,|$)/.test(text)) === 0)
    return kind('number');
  if (areLists(answers)) {
    return {
      kind: 'multi',
      role: share(answers, (text) => weekdayOf(text) >= 0) > 0.9 ? 'free-times' : null,
    };
  }
  const count = total(answers);
  const levels = answers.size > 2000 ? answers.size : new Set(levelsOf(answers).values()).size;
  const wordy = share(answers, (text) => text.length > 40) > 0.3;
  if (wordy ? levels <= count / 2 : levels <= Math.max(6, 0.75 * count) && levels <= 500)
    return kind('category');
  return OTHER;
}

/** What a column holds, going by its header and then by its values. */
export function guessKind(header: string, profile: Profile): Guess {
  const meaning = meaningOf(header);
  if (profile.answers.size === 0) {
    // A day on which nobody is busy is still part of the week.
    return meaning === 'busy-times' && header.includes('[')
      ? { kind: 'multi', role: meaning }
      : OTHER;
  }
  const aboutOthers = meaning === 'prose' || meaning === 'requests' || meaning === 'not-with';
  if (!aboutOthers && share(profile.answers, isEmail) > 0.6) {
    return { kind: 'email', role: meaning === 'username' ? meaning : null };
  }
  return (
    byIdentity(meaning, profile) ??
    byLabel(meaning, profile) ??
    byPurpose(meaning, profile) ??
    byValues(meaning, profile)
  );
}
