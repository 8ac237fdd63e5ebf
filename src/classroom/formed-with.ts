import { createCache } from './cache.ts';
import type { Round } from './classroom.ts';

const printCache = createCache<string>();

/** The same data gives the same text, in whatever order storage hands back its keys. */
function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([key]) => key !== 'id');
  return entries.sort(([a], [b]) => (a < b ? -1 : 1));
}

/** FNV-1a, in 32 bits. */
function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return (state >>> 0).toString(36);
}

/** Pins are left out: pinning a student where they stand changes nothing about the teams. */
function fingerprint({ sizes, goals, within, rules }: Round): string {
  return printCache(rules, [sizes, goals, within], () => {
    const parts = [sizes, within, ...goals, ...rules.filter(({ kind }) => kind !== 'pin')];
    return hash(
      parts
        .map((part) => JSON.stringify(part, inKeyOrder))
        .sort()
        .join(),
    );
  });
}

/** Records that the round's teams answer its present set-up. */
export function markFormed(round: Round): Round {
  return { ...round, formedWith: fingerprint(round) };
}

/** Whether the set-up has changed since the teams were formed. */
export function isOutOfDate(round: Round): boolean {
  const { teams, formedWith } = round;
  return teams.length > 0 && formedWith !== undefined && formedWith !== fingerprint(round);
}
