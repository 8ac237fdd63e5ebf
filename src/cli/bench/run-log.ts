import { createHash } from 'node:crypto';
import { appendFileSync, existsSync } from 'node:fs';
import * as v from 'valibot';
import type { Outcome } from '../../benchmark/outcome.ts';
import { readInput, writeOutput } from '../files.ts';

const entrySchema = v.object({
  key: v.string(),
  objective: v.number(),
  seconds: v.number(),
  curve: v.array(v.tuple([v.number(), v.number()])),
});

/** A short fingerprint of some bytes and plain data. */
export function digest(...parts: unknown[]): string {
  const hash = createHash('sha256');
  for (const part of parts) {
    if (!ArrayBuffer.isView(part)) hash.update(JSON.stringify([part]));
    else hash.update(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  }
  return hash.digest('hex').slice(0, 20);
}

/** Finished runs, one line of JSON each, under a key that covers all that could change a result. */
export class RunLog {
  private readonly outcomes = new Map<string, Outcome>();

  private constructor(private readonly path: string) {}

  static async open(path: string): Promise<RunLog> {
    const log = new RunLog(path);
    if (!existsSync(path)) await writeOutput(path, '');
    const text = new TextDecoder().decode(await readInput(path));
    for (const line of text.split('\n')) {
      try {
        const { key, ...outcome } = v.parse(entrySchema, JSON.parse(line));
        log.outcomes.set(key, outcome);
      } catch {
        // An interruption cut this line short, so its run is made again.
      }
    }
    if (text !== '' && !text.endsWith('\n')) appendFileSync(path, '\n');
    return log;
  }

  find(key: string): Outcome | undefined {
    return this.outcomes.get(key);
  }

  /** `about` is for whoever reads the file. */
  add(key: string, about: object, outcome: Outcome): void {
    this.outcomes.set(key, outcome);
    appendFileSync(this.path, `${JSON.stringify({ key, ...about, ...outcome })}\n`);
  }
}
