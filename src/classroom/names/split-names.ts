import type { Roster } from '../../roster/roster.ts';
import { exactMatches, matchName } from './match-name.ts';

const HARD_BREAK = /[;|/&\t\r\n、，；]|\s(?:and|or|\+)\s/i;

/** Whether two pieces around a comma are one student's "Last, First". */
function isOneName(roster: Roster, last: string, first: string): boolean {
  if (exactMatches(roster, `${last}, ${first}`).length > 0) return true;
  if ([last, first].some((piece) => exactMatches(roster, piece).length > 0)) return false;
  return matchName(roster, `${last}, ${first}`).certainty === 'likely';
}

function splitAtCommas(roster: Roster, text: string): string[] {
  const pieces = text.split(',').flatMap((piece) => piece.trim().replace(/^"|"$/g, '') || []);
  const names: string[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const joins = at + 1 < pieces.length && isOneName(roster, pieces[at], pieces[at + 1]);
    names.push(joins ? `${pieces[at]}, ${pieces[++at]}` : pieces[at]);
  }
  return names;
}

/** The names in a typed list. The roster tells "Lee, Sam" from "Ada, Bo". */
export function splitNames(roster: Roster, text: string): string[] {
  const isWhole = (part: string): boolean => exactMatches(roster, part).length > 0;
  if (isWhole(text)) return [text.trim()];
  return text
    .split(HARD_BREAK)
    .flatMap((part) => (isWhole(part) ? part.trim() : splitAtCommas(roster, part)));
}
