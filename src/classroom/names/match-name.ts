import { distance } from 'fastest-levenshtein';
import type { Roster } from '../../roster/roster.ts';
import { studentLabels } from '../students.ts';
import { fragmentsOf, nameIndex, nameKey, wordsOf, type NameIndex } from './name-index.ts';

export interface NameMatch {
  /** `likely` is a slip or a part of a name that fits one student. `doubtful` needs the teacher. */
  readonly certainty: 'exact' | 'likely' | 'doubtful' | 'unknown';
  /** Null unless the match is exact or likely. */
  readonly student: number | null;
  /** Who may be meant, best first. */
  readonly candidates: readonly number[];
}

// Costs are edits per letter typed.
const LIKELY_COST = 0.2;
const DOUBTFUL_COST = 0.45;
const CLEAR_LEAD = 0.1;

/** In a large class, only this many of the students with a similar word are compared. */
const MOST_COMPARED = 100;

/** Everyone whose id, email, name or label is the text, whatever its case, accents and order. */
export function exactMatches(roster: Roster, text: string): readonly number[] {
  const { byHandle, byName } = nameIndex(roster);
  const typed = text.trim().toLowerCase();
  const handled = byHandle.get(typed);
  if (handled) return handled;
  const namesakes = (name: string): readonly number[] => byName.get(nameKey(wordsOf(name))) ?? [];
  const named = namesakes(typed);
  if (named.length === 1) return named;
  // "Lee Kim" and "Kim Lee" share a key, and two called Sam Lee have a label each.
  const labels = studentLabels(roster);
  const literal = (named.length > 0 ? named : namesakes(typed.replace(/\([^(]*$/, ''))).filter(
    (at) => [labels[at], roster.students[at].name].some((name) => name.toLowerCase() === typed),
  );
  return literal.length > 0 ? literal : named;
}

function shortlist({ words, byFragment }: NameIndex, typed: readonly string[]): number[] {
  if (words.length <= MOST_COMPARED) return [...words.keys()];
  const buckets = typed.flatMap(fragmentsOf).map((fragment) => byFragment.get(fragment) ?? []);
  const found = new Set<number>();
  for (const bucket of buckets.sort((a, b) => a.length - b.length)) {
    for (let at = 0; at < bucket.length && found.size < MOST_COMPARED; at++) found.add(bucket[at]);
  }
  return [...found];
}

function wordEdits(typed: string, word: string): number {
  if (typed === word) return 0;
  // "Student 12" is no slip for "Student 13".
  if (/\d/.test(typed)) return Infinity;
  // An initial, or a short form such as "Sam" for "Samuel".
  if (word.startsWith(typed)) return 0.5;
  const edits = distance(typed, word);
  const sameLetters = edits === 2 && nameKey(typed.split('')) === nameKey(word.split(''));
  return sameLetters ? 1 : edits;
}

/** Pairs each typed word with its nearest word of the name. Words left untyped cost nothing. */
function costOf(typed: readonly string[], name: readonly string[]): number {
  const unused = [...name];
  let [edits, worst] = [0, 0];
  for (const word of typed.toSorted((a, b) => b.length - a.length)) {
    const costs = unused.map((other) => wordEdits(word, other));
    const least = costs.reduce((a, b) => Math.min(a, b), /\d/.test(word) ? Infinity : word.length);
    if (costs.includes(least)) unused.splice(costs.indexOf(least), 1);
    edits += least;
    if (least >= 1) worst = Math.max(worst, least / word.length);
  }
  const joined = typed.join('');
  if (joined === name.join('')) return 0;
  // One word that is quite another, as in "Tom Abernethy" for "Zoë Abernethy", is never a slip.
  return Math.max(edits / joined.length, worst > 0.4 ? LIKELY_COST + 0.01 : 0);
}

function verdict(certainty: NameMatch['certainty'], candidates: readonly number[]): NameMatch {
  const settled = certainty === 'exact' || certainty === 'likely';
  return { certainty, student: settled ? candidates[0] : null, candidates: candidates.slice(0, 5) };
}

/** Who a typed name means. `writer`, if a student typed it, is taken to mean someone else. */
export function matchName(roster: Roster, text: string, writer = -1): NameMatch {
  const exact = exactMatches(roster, text);
  const others = exact.length > 1 ? exact.slice(0, 6).filter((at) => at !== writer) : exact;
  if (others.length > 0) return verdict(others.length === 1 ? 'exact' : 'doubtful', others);

  const index = nameIndex(roster);
  const typed = wordsOf(text.replace(/@.*/, ''));
  if (typed.length === 0 || typed.length > 6) return verdict('unknown', []);
  const ranked = shortlist(index, typed)
    .map((student) => ({ student, cost: costOf(typed, index.words[student]) }))
    .filter(({ student, cost }) => student !== writer && cost <= DOUBTFUL_COST)
    .sort((a, b) => a.cost - b.cost);
  if (ranked.length === 0) return verdict('unknown', []);
  const lead = (ranked.at(1)?.cost ?? Infinity) - ranked[0].cost;
  const likely = ranked[0].cost <= LIKELY_COST && lead >= CLEAR_LEAD;
  return verdict(
    likely ? 'likely' : 'doubtful',
    ranked.map(({ student }) => student),
  );
}
