import { listed as listedUpTo } from '../roster/text.ts';

export { counted } from '../roster/text.ts';

/** "Ada, Bo and Cy". A list longer than `most` ends in "and 12 more", and never in "1 more". */
export function listed(items: readonly string[], joint = 'and', most = 8): string {
  return listedUpTo(items, items.length > most ? most - 1 : most, joint);
}

/** Text cut to `most` characters, the last of them an ellipsis. */
export function clipped(text: string, most = 20): string {
  const letters = Array.from(text);
  if (letters.length <= most) return text;
  const kept = letters.slice(0, most - 1).join('');
  return `${kept.trimEnd()}…`;
}
