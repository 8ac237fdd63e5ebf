import type { ColumnChoices } from '../roster.ts';
import { commonest, groupBy, type Tally } from '../tally.ts';

/** The same for "Non-binary", "nonbinary" and "NON BINARY", but not for "A-" and "A". */
export function levelKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\p{L}{2})\.$/u, '')
    .replace(/’/g, "'")
    .replace(/(?<=\p{L})[-_](?=\p{L})|(?<!\d) | (?!\d)/gu, '');
}

/**
 * Each text's level: the commonest of its spellings, or what the teacher merged it into. The
 * spellings in `settled` stay, because rules refer to them.
 */
export function levelsOf(
  answers: Tally,
  merges: ColumnChoices['merges'] = [],
  settled: readonly string[] = [],
): Map<string, string> {
  const spellings = groupBy(answers, ([text]) => levelKey(text));
  const names = new Map<string, string>();
  for (const [key, texts] of spellings) names.set(key, commonest(new Map(texts)) ?? key);
  for (const level of settled) names.set(levelKey(level), level);
  const targets = new Map(merges.map(({ from, into }) => [levelKey(from), into]));
  const levels = new Map<string, string>();
  for (const [key, texts] of spellings) {
    const target = targets.get(key);
    const level = target === undefined ? names.get(key) : (names.get(levelKey(target)) ?? target);
    for (const [text] of texts) levels.set(text, level ?? text);
  }
  return levels;
}

const collator = new Intl.Collator('en', { numeric: true });

/** "Team 2" comes before "Team 10". */
export function sortLevels(levels: Iterable<string>): string[] {
  return [...new Set(levels)].sort(collator.compare);
}

const TICK = /^(?:x|y|yes|true|✓|✔\uFE0F?|☑\uFE0F?|✅|√|\*|checked|s[ií]|sim|oui|ja)$/i;

/** Beside ticks a blank or a dash is an answer, but "N/A" is still missing. */
export function meansNo(gap: string): boolean {
  return /^[-–—]*$/.test(gap);
}

/** Whether a column holds one kind of tick and gaps, where a gap means no. */
export function isTickColumn(answers: Tally, gaps: Tally): boolean {
  const texts = [...answers.keys()];
  return (
    [...gaps.keys()].some(meansNo) &&
    texts.length > 0 &&
    texts.every((text) => TICK.test(text) && levelKey(text) === levelKey(texts[0]))
  );
}

/** How many students gave each level, from how many gave each text. */
export function levelCounts(answers: Tally, levels: ReadonlyMap<string, string>): Tally {
  const counts = new Map<string, number>();
  for (const [text, level] of levels)
    counts.set(level, (counts.get(level) ?? 0) + (answers.get(text) ?? 0));
  return counts;
}
