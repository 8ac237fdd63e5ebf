import type { ColumnRole } from '../roster.ts';
import { share, total } from '../tally.ts';
import { isNameLike } from '../text.ts';
import type { Guess } from './guess-kind.ts';
import { headerWords, meaningOf } from './header-words.ts';
import type { Profile } from './profile.ts';

/** A column whose kind may still change in the light of the others. */
export interface Draft {
  readonly header: string;
  readonly cells: readonly string[];
  readonly profile: Profile;
  guess: Guess;
  /** What it is taken to hold, where no header says so. */
  assumed?: string;
}

const FULL_NAME: Guess = { kind: 'name', role: 'full-name' };
const LAST_NAME: Guess = { kind: 'name', role: 'last-name' };
const FIRST_NAME: Guess = { kind: 'name', role: 'first-name' };

/** 1, 2, 3 and so on, for long enough that it is no accident. */
function looksLikeRowNumbers({ texts }: Profile): boolean {
  return texts.length > 5 && texts.every((text, at) => text === String(Number(texts[0]) + at));
}

function looksLikeNames(profile: Profile): boolean {
  const { answers, texts } = profile;
  return (
    total(answers) >= 0.8 * texts.length &&
    answers.size >= 0.7 * total(answers) &&
    share(answers, (text) => isNameLike(text) && (text.length > 1 || text > '\u2E80')) >= 0.8
  );
}

/** Codes of one length that never repeat. */
function looksLikeIds({ answers, texts }: Profile): boolean {
  const isCode = (text: string): boolean =>
    /^[\p{L}_#-]*\d{2,}\p{L}?$/u.test(text) && text.length === texts[0].length;
  return (
    answers.size === texts.length &&
    texts.every(isCode) &&
    texts.some((text) => text.length > 4 || !/^[1-9]/.test(text))
  );
}

function hasSpaces({ profile }: Draft): boolean {
  return share(profile.answers, (text) => text.includes(' ')) >= 0.8;
}

/** "Nom" beside "Prénom" is the last name, and "Nombre" beside "Apellidos" is the first. */
function settleNameParts(drafts: readonly Draft[]): void {
  const withRole = (role: ColumnRole): Draft | undefined =>
    drafts.find(({ guess }) => guess.role === role);
  const [first, last] = [withRole('first-name'), withRole('last-name')];
  const part = first ?? last;
  const whole = drafts.find(
    ({ header, guess }) =>
      guess.role === 'full-name' && /^n\w+(?: d.*)?$|name$/.test(headerWords(header)),
  );
  if (!whole || !part || (first && last)) return;
  const holdsPart =
    whole.profile.texts.filter((text, at) => text.includes(part.profile.texts[at])).length >
    whole.cells.length / 2;
  const isNickname = /preferred/i.test(part.header) && hasSpaces(whole);
  if (!holdsPart && !isNickname) whole.guess = first ? LAST_NAME : FIRST_NAME;
}

/** Whether nothing yet says what a column is for. */
function isOpen({ header, guess }: Draft): boolean {
  const meaning = meaningOf(header);
  return (
    guess.role === null &&
    guess.kind !== 'email' &&
    (meaning === null || meaning === 'counter' || meaning === 'code')
  );
}

function assume(draft: Draft, guess: Guess, what: string): void {
  draft.guess = guess;
  draft.assumed = what;
}

function findRowNumbers([first]: readonly Draft[]): void {
  const isCounter =
    first.guess.kind === 'number' && isOpen(first) && looksLikeRowNumbers(first.profile);
  if (isCounter) assume(first, { kind: 'id', role: null }, 'row numbers');
}

function findIds(drafts: readonly Draft[], headed: boolean): void {
  if (drafts.some(({ guess }) => guess.kind === 'id' && guess.role !== null)) return;
  const ids = drafts.find(
    (draft, at) =>
      (!headed || at === 0 || draft.guess.kind === 'other') &&
      isOpen(draft) &&
      looksLikeIds(draft.profile),
  );
  if (ids) assume(ids, { kind: 'id', role: 'student-id' }, 'ids');
}

/** A file's only column holds names whatever its header, unless it holds data or repeats itself. */
function findLoneNames([only]: readonly Draft[], headed: boolean): void {
  const { guess, profile } = only;
  if (['name', 'id', 'email', 'number'].includes(guess.kind)) return;
  if (!headed || profile.answers.size >= 0.7 * total(profile.answers)) only.guess = FULL_NAME;
}

function findNames(drafts: readonly Draft[], headed: boolean): void {
  if (drafts.some(({ guess }) => guess.kind === 'name')) return;
  const couldBe = (draft: Draft, at: number): boolean => {
    const { kind } = draft.guess;
    const isText = kind === 'other' || (kind === 'category' && (!headed || at === 0));
    return isText && (at < 3 || hasSpaces(draft)) && isOpen(draft) && looksLikeNames(draft.profile);
  };
  const at = drafts.findIndex(couldBe);
  if (at < 0) return;
  const next = drafts.at(at + 1);
  const isSplit =
    next &&
    !hasSpaces(drafts[at]) &&
    couldBe(next, at) &&
    next.profile.answers.size > 0.7 * total(next.profile.answers);
  if (isSplit) {
    assume(drafts[at], FIRST_NAME, 'first names');
    assume(next, LAST_NAME, 'last names');
  } else {
    assume(drafts[at], FULL_NAME, 'names');
  }
}

/** Changes the guesses for the columns that hold names and ids without their headers saying so. */
export function findIdentities(drafts: readonly Draft[], headed: boolean): void {
  settleNameParts(drafts);
  findIds(drafts, headed);
  findRowNumbers(drafts);
  (drafts.length === 1 ? findLoneNames : findNames)(drafts, headed);
}
