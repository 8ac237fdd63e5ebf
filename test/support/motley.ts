import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The built command. `npm test` builds before it tests. */
export const MOTLEY = process.env.MOTLEY_BIN ?? 'dist/node/motley.js';

export function motley(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MOTLEY, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** A path in a new temporary folder, holding `contents` if given. */
export function scratchFile(name: string, contents?: string | Uint8Array) {
  const path = join(mkdtempSync(join(tmpdir(), 'motley-')), name);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}
