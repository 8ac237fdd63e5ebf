import type { AutoPart, SearchOptions } from '../options.ts';
import { K_MAX } from '../strategies/oscillation.ts';

export function isWithout({ without = [] }: SearchOptions, part: AutoPart): boolean {
  return without.includes(part);
}

export function kMaxOf(options: SearchOptions): number {
  return isWithout(options, 'oscillation') ? 0 : (options.kMax ?? K_MAX);
}
