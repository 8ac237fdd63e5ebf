import type { Roster } from '../../roster/roster.ts';
import { createCache } from '../cache.ts';
import { append } from '../lists.ts';

/** A name's words, without case, accents or punctuation. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f'’`]/g, '');
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** "Lee, Sam" and "sam lee" have one key. */
export const nameKey = (words: readonly string[]): string => words.toSorted().join(' ');

/** A misspelt word mostly keeps its start or its end. */
export const fragmentsOf = (word: string): string[] => [
  `=${word}`,
  `<${word.slice(0, 3)}`,
  `>${word.slice(-3)}`,
];

export interface NameIndex {
  readonly words: readonly (readonly string[])[];
  /** By id, email or username, in lower case. */
  readonly byHandle: ReadonlyMap<string, readonly number[]>;
  readonly byName: ReadonlyMap<string, readonly number[]>;
  readonly byFragment: ReadonlyMap<string, readonly number[]>;
}

const cache = createCache<NameIndex>();

export function nameIndex({ students, columns }: Roster): NameIndex {
  return cache(students, [columns], () => {
    const usernames = columns.find(({ role }) => role === 'username')?.cells;
    const words = students.map(({ name }) => wordsOf(name));
    const byHandle = new Map<string, number[]>();
    const byName = new Map<string, number[]>();
    const byFragment = new Map<string, number[]>();
    students.forEach(({ id, email }, student) => {
      const handles = [id, email, usernames?.[student]].map((text) => text?.trim().toLowerCase());
      for (const handle of new Set(handles)) if (handle) append(byHandle, handle, student);
      if (words[student].length > 0) append(byName, nameKey(words[student]), student);
      for (const fragment of new Set(words[student].flatMap(fragmentsOf))) {
        append(byFragment, fragment, student);
      }
    });
    return { words, byHandle, byName, byFragment };
  });
}
