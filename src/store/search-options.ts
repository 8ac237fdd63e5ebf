import { create } from 'zustand';
import type { SearchOptions } from '../solver/options.ts';

export interface AdvancedOptions extends SearchOptions {
  readonly workers?: number;
}

/** What the advanced panel has chosen for the next search. Empty means every default. */
export const useSearchOptions = create<AdvancedOptions>(() => ({}));
