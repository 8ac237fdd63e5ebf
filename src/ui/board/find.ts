import { createCache } from '../../classroom/cache.ts';
import type { Roster, StudentKey } from '../../roster/roster.ts';
import { plainWords } from '../../roster/text.ts';

const textCache = createCache<readonly string[]>();

/** Everyone whose name, id or email holds each word, whatever the case and accents. */
export function findStudents({ students }: Roster, query: string): Set<StudentKey> | null {
  const words = plainWords(query).split(' ').filter(Boolean);
  if (words.length === 0) return null;
  // The whole class shares an email's domain, so that counts only once an @ is typed.
  const withDomain = query.includes('@');
  const texts = textCache(students, [withDomain], () =>
    students.map(({ name, id, email }) =>
      plainWords([name, id, withDomain ? email : email?.split('@')[0]].join(' ')),
    ),
  );
  const found = students.filter((_, at) => words.every((word) => texts[at].includes(word)));
  return new Set(found.map(({ key }) => key));
}
