import { groupBy } from '../classroom/lists.ts';
import { listed } from '../classroom/wording.ts';
import type { ExportRequest } from './format.ts';
import { seatsOf } from './seating.ts';

/** What to check in a file that students see, which has only names to tell them by. */
export function nameNotices(request: ExportRequest): string[] {
  const students = seatsOf(request).map(({ student }) => student);
  const shared = [...groupBy(students, ({ name }) => name)]
    .filter(([, namesakes]) => namesakes.length > 1)
    .map(([name]) => name);
  return [
    students.some(({ name, id, email }) => name === id || name === email) &&
      'Where the roster has no name, an id or email address stands in. Check before you share it.',
    shared.length > 0 &&
      `More than one student is called ${listed(shared, 'or')}, so tell them which team is theirs.`,
  ].filter((notice) => notice !== false);
}
