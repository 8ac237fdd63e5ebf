import { tally, type Tally } from '../tally.ts';
import { tidy } from '../text.ts';

/** "None" is an answer, and "Na" a name, so case matters for the shortest. */
const MISSING =
  /^(?:NA|NaN|[Nn][/.][Aa]\.?|null|NULL|[-–—?.]|--+|#N\/A|#(?:DIV\/0|VALUE|REF|NUM|NULL)!|#NAME\?|k\. ?A\.)$/;

export function meansMissing(text: string): boolean {
  return text === '' || MISSING.test(text);
}

/** A column's distinct texts. Work is done once for each of them, not once for each student. */
export interface Profile {
  /** Tidy, and aligned with the cells. */
  readonly texts: readonly string[];
  readonly answers: Tally;
  /** The empty text and the likes of "N/A". */
  readonly gaps: Tally;
}

export function profileOf(cells: readonly string[]): Profile {
  const texts = cells.map(tidy);
  const answers = tally(texts);
  const gaps = new Map<string, number>();
  for (const [text, count] of answers) {
    if (!meansMissing(text)) continue;
    gaps.set(text, count);
    answers.delete(text);
  }
  return { texts, answers, gaps };
}

/** The profile in which each line of a cell is an option; null if no cell has two lines. */
export function lineListProfile(cells: readonly string[]): Profile | null {
  if (!cells.some((cell) => cell.includes('\n') && cell.trim().includes('\n'))) return null;
  return profileOf(cells.map((cell) => cell.trim().replaceAll('\n', ';')));
}
