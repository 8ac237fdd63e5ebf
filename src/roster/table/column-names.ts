import type { Note } from '../roster.ts';
import { fact, quoted } from '../text.ts';

/** `header`, or "header (2)" and so on, whichever is first free in any case. It is then taken. */
export function claimHeader(header: string, taken: Set<string>): string {
  let unique = header;
  for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${header} (${copy})`;
  taken.add(unique.toLowerCase());
  return unique;
}

/** One unique header for each of `width` columns. */
export function nameColumns(
  texts: readonly string[],
  width: number,
): { headers: string[]; notes: Note[] } {
  // A header that the file spells out keeps its name, even if it is "Quiz (2)" or "Column 3".
  const taken = new Set(texts.map((text) => text.toLowerCase()));
  const seen = new Set<string>();
  const notes: Note[] = [];
  const headers = Array.from({ length: width }, (_, at) => {
    const text = texts.at(at) ?? '';
    if (text === '') return claimHeader(`Column ${at + 1}`, taken);
    const isFirst = !seen.has(text.toLowerCase());
    seen.add(text.toLowerCase());
    if (isFirst) return text;
    const header = claimHeader(text, taken);
    notes.push(
      fact(
        `Column ${at + 1} repeats the header ${quoted(text)}, so it is called ${quoted(header)}`,
      ),
    );
    return header;
  });
  return { headers, notes };
}
