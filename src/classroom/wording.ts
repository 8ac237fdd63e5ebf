export { counted } from '../roster/text.ts';

/** "Ada, Bo and Cy". A list longer than `most` ends in "and 12 more". */
export function listed(items: readonly string[], joint = 'and', most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${joint} ${shown[shown.length - 1]}`;
}
