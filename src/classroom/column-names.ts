import type { Column, Roster } from '../roster/roster.ts';
import { tally } from '../roster/tally.ts';
import { createCache } from './cache.ts';
import { gridParts } from './columns.ts';
import { clipped } from './wording.ts';

// A survey's header is a whole question, which is too long to stand in a sentence.

const LONGEST_NAME = 26;
const LONGEST_QUESTION = 36;
/** "Would you like to lead your team?" is not about the team. */
const SETTING = /^(an? |the |this )?(team|group|project|class|course|day|week)s?$/i;

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** As many whole words as fit, where the text has any. */
function opening(text: string, most: number): string {
  const cut = clipped(text, most);
  const endsWord = cut === text || text.charAt(cut.length - 1) === ' ';
  return endsWord ? cut : cut.replace(/\s+\S*…$/, '…');
}

function shorten({ header, role }: Pick<Column, 'header' | 'role'>): string {
  if (header.length <= LONGEST_NAME) return header.replace(/(?<=\S)\s*[?:]$/, '');
  if (role === 'gender' || role === 'ethnicity' || role === 'section') return capitalised(role);
  // A gradebook ends its headers in points and ids, and a survey in its scale.
  const bare = header.replace(/\s*(\([^()]+\)|\[Total Pts.*|<.*>)$/, '');
  if (bare && bare !== header) return shorten({ header: bare, role });
  const row = gridParts(header)?.row;
  if (row) return clipped(row, LONGEST_NAME);
  if (!header.endsWith('?')) return clipped(header, LONGEST_NAME);
  // A question's subject comes last, unless it asks who or when, or ends in its setting.
  const subject = header.slice(0, -1).replace(/^.*\b(your|with|about|for|in|of) /i, '');
  if (/^wh(om?|en)\b/i.test(header) || SETTING.test(subject)) return opening(header, LONGEST_NAME);
  return capitalised(clipped(subject, LONGEST_NAME));
}

const nameCache = createCache<ReadonlyMap<string, string>>();

/**
 * A column's name for a short sentence: "Academic major" for "What is your academic major?".
 * Columns that would share a name keep their headers.
 */
export function shortName({ columns }: Roster, header: string): string {
  const names = nameCache(columns, [], () => {
    const short = columns.map(shorten);
    const uses = tally(short);
    const unique = [...columns.keys()].filter((at) => uses.get(short[at]) === 1);
    return new Map(unique.map((at) => [columns[at].header, short[at]]));
  });
  return names.get(header) ?? header;
}

/** A question, or a grid's, by its first words, or whole where another starts with the same. */
export function shortQuestion({ columns }: Roster, question: string): string {
  const start = opening(question, LONGEST_QUESTION);
  const isRival = ({ header }: Column): boolean =>
    ![header, gridParts(header)?.question].includes(question) &&
    opening(header, LONGEST_QUESTION) === start;
  return columns.some(isRival) ? question : start;
}
