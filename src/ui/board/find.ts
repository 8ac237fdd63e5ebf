import { createCache } from '../../classroom/cache.ts';
import { studentIndex } from '../../classroom/students.ts';
import type { Roster, StudentKey } from '../../roster/roster.ts';
import { plainWords } from '../../roster/text.ts';

const textCache = createCache<readonly string[]>();

function textsOf({ students }: Roster, query: string): readonly string[] {
  // The whole class shares an email's domain, so that counts only once an @ is typed.
  const withDomain = query.includes('@');
  return textCache(students, [withDomain], () =>
    students.map(({ name, id, email }) =>
      plainWords([name, id, withDomain ? email : email?.split('@')[0]].join(' ')),
    ),
  );
}

/** Everyone whose name, id or email holds each word, whatever the case and accents. */
export function findStudents(roster: Roster, query: string): Set<StudentKey> | null {
  const words = plainWords(query).split(' ').filter(Boolean);
  if (words.length === 0) return null;
  const texts = textsOf(roster, query);
  const found = roster.students.filter((_, at) => words.every((word) => texts[at].includes(word)));
  return new Set(found.map(({ key }) => key));
}

/** Puts first whoever's name begins with what was typed: "Ada Bell" before "Bell Adams". */
export function likeliestFirst(
  roster: Roster,
  matches: readonly StudentKey[],
  query: string,
): StudentKey[] {
  const phrase = `${plainWords(query)} `;
  const index = studentIndex(roster);
  const texts = textsOf(roster, query);
  const rank = (student: StudentKey): number =>
    `${texts[index.get(student) ?? 0]} `.startsWith(phrase) ? 0 : 1;
  return matches.toSorted((a, b) => rank(a) - rank(b));
}
