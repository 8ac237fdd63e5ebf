import { looksLikeHeader } from '../columns/header-words.ts';
import type { Note } from '../roster.ts';
import { doubt, fact, isBlank, isEmail, isNameLike, tidy } from '../text.ts';

/** Text rewritten so that a separator parts its cells. */
export interface Layout {
  readonly text: string;
  readonly separator: string;
  readonly notes: readonly Note[];
}

const LONGEST_LIST = 200_000;
const ADDRESS = /([^<>;\n]{0,100})<([^<>\s]{3,254})>/g;

/** "Ada Okafor <ada@example.edu>; …", as copied from an email's recipients. */
export function asAddressList(text: string): Layout | null {
  if (
    text.length > LONGEST_LIST ||
    !text.includes('<') ||
    /[^\s,;]/.test(text.replace(ADDRESS, ''))
  )
    return null;
  const people = [...text.matchAll(ADDRESS)].map(([, name, email]) => [
    tidy(name.replaceAll('"', '')).replace(/^, ?/, ''),
    email,
  ]);
  if (!people.every(([name, email]) => isEmail(email) && (name === '' || isNameLike(name))))
    return null;
  const lines = people.map((cells) => cells.join('\t'));
  return {
    text: ['Name\tEmail', ...lines].join('\n'),
    separator: '\t',
    notes: [fact('Read as a list of addresses')],
  };
}

/** "Ada Okafor, Bo Lind, Cy Marsh" on one line. */
export function asOneLineList(text: string): Layout | null {
  if (text.length > LONGEST_LIST || text.trim().includes('\n')) return null;
  const parts = text
    .split(text.includes(';') ? ';' : ',')
    .map(tidy)
    .filter(Boolean);
  const arePeople = parts.every(
    (part) => isEmail(part) || (isNameLike(part) && !part.includes('"') && !looksLikeHeader(part)),
  );
  if (parts.length < 3 || !arePeople) return null;
  return {
    text: parts.join('\n'),
    separator: '',
    notes: [doubt('The only line is read as a list of students')],
  };
}

/** Columns lined up with runs of spaces, as in text copied from a report. */
export function asAlignedColumns(text: string): Layout | null {
  const cellsOf = (line: string): string[] => line.trim().split(/ {2,}/);
  const lines = text
    .slice(0, 20_000)
    .split('\n')
    .slice(0, 50)
    .filter((line) => !isBlank(line));
  const widths = lines.map((line) => cellsOf(line).length);
  if (lines.length < 2 || widths.some((width) => width < 2 || width !== widths[0])) return null;
  const tabbed = text.split('\n').map((line) => cellsOf(line).join('\t'));
  return {
    text: tabbed.join('\n'),
    separator: '\t',
    notes: [fact('Columns are separated by runs of spaces')],
  };
}
