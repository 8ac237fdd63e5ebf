import type { AutoPart, SearchOptions } from '../options.ts';

export function isWithout({ without = [] }: SearchOptions, part: AutoPart): boolean {
  return without.includes(part);
}

export function kMaxOf(options: SearchOptions): number {
  return isWithout(options, 'oscillation') ? 0 : Math.floor(options.kMax ?? 4);
}
