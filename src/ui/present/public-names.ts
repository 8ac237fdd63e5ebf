import { groupBy } from '../../classroom/lists.ts';
import type { Roster, Student } from '../../roster/roster.ts';

const SHORTEST_ENDING = 2;

/** The shortest endings that differ for every text, if there are any. */
function endings(texts: readonly string[]): string[] | null {
  if (texts.includes('') || new Set(texts).size < texts.length) return null;
  for (let length = SHORTEST_ENDING; ; length++) {
    const ends = texts.map((text) => (text.length > length ? `…${text.slice(-length)}` : text));
    if (new Set(ends).size === texts.length) return ends;
  }
}

function marksOf(namesakes: readonly Student[]): string[] | null {
  return (
    endings(namesakes.map(({ id }) => id ?? '')) ??
    endings(namesakes.map(({ email }) => email?.split('@')[0] ?? ''))
  );
}

/** Names for the whole class to see. Namesakes get just enough of their id or email to know themselves. */
export function publicNames({ students }: Roster): string[] {
  const names = students.map(({ name }) => name);
  for (const rows of groupBy(names.keys(), (row) => names[row].toLowerCase()).values()) {
    if (rows.length === 1) continue;
    marksOf(rows.map((row) => students[row]))?.forEach((mark, at) => {
      names[rows[at]] += ` (${mark})`;
    });
  }
  return names;
}
