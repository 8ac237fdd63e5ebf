import type { Column, ColumnKind, ColumnRole } from './roster.ts';
import { counted, listed, shortened } from './text.ts';

export const KIND_LABELS: Record<ColumnKind, string> = {
  name: 'Name',
  id: 'Id',
  email: 'Email',
  number: 'Number',
  ordered: 'Ordered answers',
  category: 'Category',
  multi: 'Several answers',
  other: 'Other (not used)',
};

export const ROLE_LABELS: Record<ColumnRole, string> = {
  'full-name': 'full name',
  'first-name': 'first name',
  'last-name': 'last name',
  'student-id': 'student id',
  username: 'login',
  'canvas-id': 'Canvas id',
  section: 'section',
  team: 'earlier teams',
  gender: 'gender',
  ethnicity: 'ethnicity',
  grade: 'main grade',
  'free-times': 'free times',
  'busy-times': 'busy times',
  requests: 'requests',
  'not-with': 'not with',
  bookkeeping: 'set aside',
};

function describePresent({ kind, values, levels }: Column): string {
  const short = (text: string): string => shortened(text, 28);
  if (kind === 'ordered')
    return levels.slice(0, 12).map(short).join(' < ') + (levels.length > 12 ? ' < …' : '');
  if (levels.length > 0) return listed(levels.slice(0, 4).map(short).concat(levels.slice(4)), 4);
  if (kind !== 'number') return `such as ${short(String(values.find((value) => value !== null)))}`;
  const numbers = values.filter((value) => typeof value === 'number');
  const [least, most] = [
    numbers.reduce((a, b) => Math.min(a, b)),
    numbers.reduce((a, b) => Math.max(a, b)),
  ];
  return least === most ? `all ${least}` : `${least} to ${most}`;
}

/** A column's values in a few words, such as "4.5 to 10; 2 missing". */
export function describeValues(column: Column): string {
  const missing = column.values.filter((value) => value === null).length;
  if (missing === column.values.length) return 'no values';
  return (
    describePresent(column) + (missing > 0 ? `; ${counted(missing, 'missing', 'missing')}` : '')
  );
}
