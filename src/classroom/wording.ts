import { listed as listedUpTo } from '../roster/text.ts';

export { counted } from '../roster/text.ts';

/** "Ada, Bo and Cy". A list longer than `most` ends in "and 12 more", and never in "1 more". */
export function listed(items: readonly string[], joint = 'and', most = 8): string {
  return listedUpTo(items, items.length > most ? most - 1 : most, joint);
}
