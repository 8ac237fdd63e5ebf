import type { Platform } from '../platforms/platform.ts';
import type { Column } from '../roster.ts';
import { share, total } from '../tally.ts';
import { doubt } from '../text.ts';
import {
  guessKind,
  looksLikeIds,
  looksLikeNames,
  looksLikeRowNumbers,
  type Guess,
} from './guess-kind.ts';
import { headerWords, meaningOf } from './header-words.ts';
import { areLists } from './multi.ts';
import { lineListProfile, profileOf, type Profile } from './profile.ts';
import { readValues } from './read-values.ts';
import type { NumberStyle } from './reading.ts';
import { suggestColumns } from './suggest.ts';

interface Draft {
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

function hasSpaces({ profile }: Draft): boolean {
  return share(profile.answers, (text) => text.includes(' ')) >= 0.8;
}

/** "Nom" beside "Prénom" is the last name, and "Nombre" beside "Apellidos" is the first. */
function settleNameParts(drafts: readonly Draft[]): void {
  const withRole = (role: string): Draft | undefined =>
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

function guessColumn(header: string, cells: readonly string[], profile: Profile): Guess {
  const guess = guessKind(header, profile);
  const isText = (guess.kind === 'category' || guess.kind === 'other') && guess.role === null;
  const lines = isText && meaningOf(header) !== 'prose' ? lineListProfile(cells) : null;
  return lines && areLists(lines.answers) ? { kind: 'multi', role: null } : guess;
}

/** Works out each column's kind, role and values. `cells` holds one list for each header. */
export function readColumns(
  headers: readonly string[],
  cells: readonly (readonly string[])[],
  file: NumberStyle & { readonly platform: Platform | null; readonly headed: boolean },
): Column[] {
  const drafts = headers.map((header, at): Draft => {
    const profile = profileOf(cells[at]);
    return {
      header,
      cells: cells[at],
      profile,
      guess:
        file.platform?.column?.(header.toLowerCase(), profile.answers) ??
        guessColumn(header, cells[at], profile),
    };
  });
  settleNameParts(drafts);
  findIds(drafts, file.headed);
  findRowNumbers(drafts);
  (drafts.length === 1 ? findLoneNames : findNames)(drafts, file.headed);
  const columns = drafts.map(({ header, cells, profile, guess, assumed }) => {
    const column = readValues({ header, ...guess, cells, suggested: false }, file, profile);
    return assumed
      ? { ...column, notes: [doubt(`taken to hold ${assumed}`), ...(column.notes ?? [])] }
      : column;
  });
  return suggestColumns(columns, file.platform?.totals ?? []);
}
