import { closest, distance } from 'fastest-levenshtein';
import { answersIn, distinctAnswers, gridParts } from '../classroom/columns.ts';
import { exactMatches, matchName } from '../classroom/names/match-name.ts';
import { studentLabels } from '../classroom/students.ts';
import { listed } from '../classroom/wording.ts';
import type { Column, Roster } from '../roster/roster.ts';
import { quoted, tidy } from '../roster/text.ts';
import { UsageError } from './usage-error.ts';

const folded = (text: string): string => tidy(text).toLowerCase();

/** The choice that was probably meant, or else the choices. */
function suggestion(typed: string, choices: readonly string[]): string {
  if (choices.length === 0) return 'It is empty.';
  const keys = choices.map(folded);
  const key = folded(typed);
  const nearest = closest(key, keys);
  const isSlip = distance(key, nearest) <= key.length / 3;
  const meant = choices.filter((_, at) =>
    isSlip ? keys[at] === nearest : key && keys[at].includes(key),
  );
  if (meant.length === 0) return `Choose from ${listed(choices.map(quoted), 'or', 40)}.`;
  const guesses = meant.map((choice) => `“${choice}”`);
  return `Did you mean ${listed(guesses, 'or', 4)}?`;
}

function findColumn({ columns }: Roster, header: string): Column | undefined {
  return (
    columns.find((column) => column.header === header.trim()) ??
    columns.find((column) => folded(column.header) === folded(header))
  );
}

export function lookUpColumn(roster: Roster, header: string): Column {
  const column = findColumn(roster, header);
  if (column) return column;
  const headers = roster.columns.map((each) => each.header);
  throw new UsageError(`There is no column “${header.trim()}”. ${suggestion(header, headers)}`);
}

/** The headers as the roster spells them, each once. */
export function lookUpHeaders(roster: Roster, typed: readonly string[]): string[] {
  return [...new Set(typed.map((header) => lookUpColumn(roster, header).header))];
}

/** One column, or every day of the survey grid whose question this is. */
export function lookUpGrid(roster: Roster, text: string): Column[] {
  const grid = roster.columns.filter(({ header }) => {
    const parts = gridParts(header);
    return parts && folded(parts.question) === folded(text);
  });
  return grid.length > 0 && !findColumn(roster, text) ? grid : [lookUpColumn(roster, text)];
}

/** Splits "COL=REST" at whichever mark ends a header, since a header may hold the mark too. */
export function splitAtColumn(roster: Roster, text: string, mark: string): [Column, string | null] {
  const whole = findColumn(roster, text);
  if (whole) return [whole, null];
  const pieces = text.split(mark);
  for (let count = pieces.length - 1; count > 0; count--) {
    const column = findColumn(roster, pieces.slice(0, count).join(mark));
    if (column) return [column, pieces.slice(count).join(mark)];
  }
  return [lookUpColumn(roster, pieces.slice(0, Math.max(1, pieces.length - 1)).join(mark)), null];
}

/** Cuts a list at its commas, except where pieces only make sense joined, as "Lee, Sam" does. */
function splitList(text: string, isKnown: (item: string) => boolean): string[] {
  const pieces = text.split(',');
  if (pieces.every(isKnown)) return pieces;
  const items: string[] = [];
  for (let from = 0; from < pieces.length;) {
    let to = Math.min(pieces.length, from + 8);
    while (to > from + 1 && !isKnown(pieces.slice(from, to).join(','))) to--;
    items.push(pieces.slice(from, to).join(','));
    from = to;
  }
  return items.filter((item) => item.trim() !== '');
}

/** One value, or several between commas: as Motley read them, or as the file spells them. */
export function lookUpValues(column: Column, text: string): string[] {
  const answers = distinctAnswers(column);
  const known = new Map<string, string>();
  column.values.forEach((value, student) => {
    const given = answersIn(value);
    if (given.length === 1) known.set(folded(column.cells[student]), given[0]);
  });
  for (const answer of answers) known.set(folded(answer), answer);
  const isKnown = (item: string): boolean => known.has(folded(item));
  const items = isKnown(text) ? [text] : splitList(text, isKnown);
  const values = (items.length > 0 ? items : [text]).map((item) => {
    const value = known.get(folded(item));
    if (value !== undefined) return value;
    const help = suggestion(item, answers);
    throw new UsageError(`Nobody has “${item.trim()}” under “${column.header}”. ${help}`);
  });
  return [...new Set(values)];
}

export function lookUpStudent(roster: Roster, text: string): number {
  const matches = exactMatches(roster, text);
  if (matches.length === 1) return matches[0];
  const labels = studentLabels(roster);
  const choices = (students: readonly number[]): string =>
    listed(
      students.map((student) => `“${labels[student]}”`),
      'or',
    );
  if (matches.length > 1) {
    throw new UsageError(
      `“${text.trim()}” fits ${matches.length} students. Write ${choices(matches)}.`,
    );
  }
  const { candidates } = matchName(roster, text);
  const help =
    candidates.length > 0
      ? `Did you mean ${choices(candidates)}?`
      : 'Use a full name, an id or an email.';
  throw new UsageError(`There is no student “${text.trim()}”. ${help}`);
}

export function lookUpStudents(roster: Roster, text: string): number[] {
  const isKnown = (item: string): boolean => exactMatches(roster, item).length > 0;
  // A semicolon always parts two students, which settles a list that commas leave unclear.
  const items = text.split(';').flatMap((part) => splitList(part, isKnown));
  return [...new Set(items.map((item) => lookUpStudent(roster, item)))];
}
