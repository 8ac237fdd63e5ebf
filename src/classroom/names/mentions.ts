import type { Column, Roster } from '../../roster/roster.ts';
import { createCache } from '../cache.ts';
import { matchName, type NameMatch } from './match-name.ts';
import { splitNames } from './split-names.ts';

/** One name that a student typed in a survey. */
export interface Mention extends Omit<NameMatch, 'certainty'> {
  readonly by: number;
  readonly typed: string;
  readonly certainty: NameMatch['certainty'] | 'confirmed';
}

const NOBODY =
  /^(?:[\s\p{P}]*|n\/?a|no|none|nope|nil|nobody|no[ -]?one|any(?:one|body)?|no preferences?)[.!]?$/iu;

const cache = createCache<readonly Mention[]>();

export function mentionsIn(roster: Roster, column: Column): readonly Mention[] {
  return cache(column, [roster.students], () =>
    column.cells.flatMap((cell, by) => {
      if (NOBODY.test(cell.trim())) return [];
      return splitNames(roster, cell).map((typed) => ({
        by,
        typed,
        ...matchName(roster, typed, by),
      }));
    }),
  );
}
