import { buildRoster } from './build-roster.ts';
import type { ReadingOptions, Roster } from './roster.ts';

/** Reads a file of any supported kind. Rejects with a `RosterError`. */
export function readRoster(
  bytes: Uint8Array,
  fileName: string,
  options: ReadingOptions = {},
): Promise<Roster> {
  return new Promise((resolve) => resolve(buildRoster(bytes, fileName, options)));
}
