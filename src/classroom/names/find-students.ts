import type { Roster } from '../../roster/roster.ts';
import { matchName } from './match-name.ts';
import { nameIndex, wordsOf } from './name-index.ts';

/** For a type-ahead: students whose name, id or email starts as typed, or else near misses. */
export function findStudents(roster: Roster, query: string, most: number): readonly number[] {
  const typed = wordsOf(query);
  if (typed.length === 0) return roster.students.slice(0, most).map((_, student) => student);
  const { words } = nameIndex(roster);
  const handle = query.trim().toLowerCase();
  const fits = (student: number): boolean => {
    const { name, id, email } = roster.students[student];
    return (
      typed.every((part) => words[student].some((word) => word.startsWith(part))) ||
      [id, email].some((text) => text?.toLowerCase().startsWith(handle)) ||
      // Names in Chinese and Japanese have no spaces to start a word at.
      (/[\p{sc=Han}\p{sc=Hangul}]/u.test(handle) && name.includes(handle))
    );
  };
  const found: number[] = [];
  for (let student = 0; student < words.length && found.length < most; student++) {
    if (fits(student)) found.push(student);
  }
  const { student, candidates } = matchName(roster, query);
  if (found.length === 0) return candidates;
  return student !== null && found.includes(student) ? [...new Set([student, ...found])] : found;
}
