import type { Platform } from '../platforms/platform.ts';
import type { Column } from '../roster.ts';
import { doubt } from '../text.ts';
import { findIdentities, type Draft } from './find-identities.ts';
import { guessKind, type Guess } from './guess-kind.ts';
import { meaningOf } from './header-words.ts';
import { areLists } from './multi.ts';
import { lineListProfile, profileOf, type Profile } from './profile.ts';
import { readValues } from './read-values.ts';
import type { NumberStyle } from './reading.ts';
import { suggestColumns } from './suggest.ts';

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
  findIdentities(drafts, file.headed);
  const columns = drafts.map(({ header, cells, profile, guess, assumed }) => {
    const column = readValues({ header, ...guess, cells, suggested: false }, file, profile);
    return assumed
      ? { ...column, notes: [doubt(`taken to hold ${assumed}`), ...(column.notes ?? [])] }
      : column;
  });
  return suggestColumns(columns, file.platform?.totals ?? []);
}
