import type { Platform } from '../platforms/platform.ts';
import type { Column } from '../roster.ts';
import { share, total } from '../tally.ts';
import { doubt } from '../text.ts';
import { guessKind, looksLikeIds, looksLikeNames, type Guess } from './guess-kind.ts';
import { headerWords, meaningOf } from './header-words.ts';
import { profileOf, type Profile } from './profile.ts';
import { readValues, type NumberStyle } from './read-values.ts';
import { suggestColumns } from './suggest.ts';

interface Draft {
  readonly header: string;
  readonly cells: readonly string[];
  readonly profile: Profile;
  guess: Guess;
  unheaded?: boolean;
}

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

/** Where no header says so, finds the names and the ids by their looks. */
function findIdentity(drafts: readonly Draft[], headed: boolean): void {
  const open = drafts.filter(({ header, guess }) => {
    const meaning = meaningOf(header);
    return (
      guess.role === null &&
      guess.kind !== 'email' &&
      (meaning === null || meaning === 'counter' || meaning === 'code')
    );
  });
  if (!drafts.some(({ guess }) => guess.kind === 'id' && guess.role !== null)) {
    const ids = open.find(
      (draft) =>
        (!headed || draft === drafts[0] || draft.guess.kind === 'other') &&
        looksLikeIds(draft.profile),
    );
    if (ids) Object.assign(ids, { guess: { kind: 'id', role: 'student-id' }, unheaded: true });
  }
  if (drafts.some(({ guess }) => guess.kind === 'name')) return;
  const isFree = (draft: Draft): boolean =>
    draft.guess.kind === 'other' ||
    (draft.guess.kind === 'category' && (!headed || draft === drafts[0] || hasSpaces(draft)));
  const named = open.filter(
    (draft) => isFree(draft) && (drafts.length === 1 || looksLikeNames(draft.profile)),
  );
  const first = named.find((draft) => drafts.indexOf(draft) < 3 || hasSpaces(draft));
  if (!first) return;
  const next = drafts.at(drafts.indexOf(first) + 1);
  const split =
    next &&
    named.includes(next) &&
    !hasSpaces(first) &&
    next.profile.answers.size > 0.85 * total(next.profile.answers);
  Object.assign(first, {
    guess: split ? FIRST_NAME : { kind: 'name', role: 'full-name' },
    unheaded: drafts.length > 1,
  });
  if (split) Object.assign(next, { guess: LAST_NAME, unheaded: true });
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
      guess: file.platform?.column?.(header, at, profile) ?? guessKind(header, profile),
    };
  });
  settleNameParts(drafts);
  findIdentity(drafts, file.headed);
  const columns = drafts.map(({ header, cells, profile, guess, unheaded }) => {
    const column = readValues({ header, ...guess, cells, suggested: false }, file, profile);
    const what =
      guess.role === 'student-id'
        ? 'ids'
        : `${guess.role === 'full-name' ? '' : String(guess.role).replace('-name', ' ')}names`;
    return unheaded
      ? { ...column, notes: [doubt(`taken to hold ${what}`), ...(column.notes ?? [])] }
      : column;
  });
  return suggestColumns(columns, file.platform?.totals ?? []);
}
