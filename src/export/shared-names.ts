import type { ExportRequest } from './format.ts';

/** For files that students see: a student without a name is shown by their id or email. */
export function standInNotices({ classroom }: ExportRequest): string[] {
  const exposed = classroom.roster.students.some(
    ({ name, id, email }) => name === id || name === email,
  );
  return exposed
    ? ['Where the roster has no name, an id or email address stands in. Check before you share it.']
    : [];
}
