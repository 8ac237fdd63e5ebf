import { buildRoster } from './build-roster.ts';
import { readDelimited } from './file/delimited.ts';
import { openFile } from './file/open-file.ts';
import { pack } from './file/pack.ts';
import { checkBytes } from './limits.ts';
import type { ReadingOptions, Roster } from './roster.ts';

/** Reads a file of any supported kind, judging by its bytes. Rejects with a `RosterError`. */
export function readRoster(
  bytes: Uint8Array,
  fileName: string,
  options: ReadingOptions = {},
): Promise<Roster> {
  return new Promise((resolve) => {
    checkBytes(bytes.length);
    resolve(buildRoster(openFile(bytes, options), fileName, options, () => pack(bytes)));
  });
}

/** Reads CSV or tab-separated text. */
export function readRosterText(text: string, fileName: string): Roster {
  const bytes = new TextEncoder().encode(text);
  checkBytes(bytes.length);
  return buildRoster(readDelimited(text, undefined), fileName, {}, () => pack(bytes));
}
