import type { Option } from '../kit/index.ts';

/** The paper's abbreviations are in capitals, and need no entry. */
const LABELS = new Map([
  ['auto', 'Automatic'],
  ['so', 'Strategic oscillation'],
  ['arani-lotfi', 'Arani-Lotfi'],
  ['multistart', 'Multistart'],
  ['exact', 'Exact'],
  ['random', 'Random'],
  ['gc-tabu', 'GC-Tabu'],
]);

export const METHOD_HINTS = new Map([
  ['auto', 'Motley’s own method. It sets its parameters from the class and the time.'],
  ['so', 'GC and T-LCW, with team sizes swinging past their limits and back.'],
  ['t-lcw', 'Greedy starts, each improved by tabu search.'],
  ['lcw', 'Random starts, each improved by swaps.'],
  ['lsga', 'A genetic algorithm whose offspring are improved by the best swaps.'],
  ['arani-lotfi', 'Random starts, improved by reassigning one student from every team at once.'],
  ['multistart', 'Any construction and any improvement, again and again.'],
  ['exact', 'Branch and bound. It can prove the best teams for up to 32 students.'],
]);

export const labelOf = (name: string): string => LABELS.get(name) ?? name.toUpperCase();

export const optionsOf = (list: object): Option<string>[] =>
  Object.keys(list).map((value) => ({ value, label: labelOf(value) }));
