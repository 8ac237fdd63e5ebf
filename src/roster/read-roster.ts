import { buildRoster } from './build-roster.ts';
import { readDelimited } from './file/delimited.ts';
import { pack } from './file/pack.ts';
import { checkBytes } from './limits.ts';
import type { ReadingOptions, Roster } from './roster.ts';

/** Reads a file of any supported kind, judging by its bytes. Throws a `RosterError` if it cannot. */
export async function readRoster(
  bytes: Uint8Array,
  fileName: string,
  options: ReadingOptions = {},
): Promise<Roster> {
  checkBytes(bytes.length);
  // Workbooks and code pages need large libraries, which `readRosterText` does without.
  const { openFile } = await import('./file/open-file.ts');
  return buildRoster(openFile(bytes, options), fileName, options, () => pack(bytes));
}

/** Reads CSV or tab-separated text. */
export function readRosterText(text: string, fileName: string): Roster {
  const bytes = new TextEncoder().encode(text);
  checkBytes(bytes.length);
  return buildRoster(readDelimited(text, undefined), fileName, {}, () => pack(bytes));
}
