import Papa from 'papaparse';
import { InstanceError } from './instance.ts';

/** A known value for an instance: an optimum, or what someone has published. */
export interface Reference {
  readonly best: number;
  readonly average: number | null;
}

/** By kind, which says where the values come from, and then by instance name. */
export type References = ReadonlyMap<string, ReadonlyMap<string, Reference>>;

/** Reads a CSV with the columns `instance` and `best`, and perhaps `kind` and `average`. */
export function readReferences(text: string): References {
  const [header = [], ...rows] = Papa.parse<string[]>(text, { delimiter: ',' }).data;
  const columns = header.map((name) => name.trim().toLowerCase());
  if (!columns.includes('instance') || !columns.includes('best')) {
    throw new InstanceError('Line 1: the columns "instance" and "best" are needed.');
  }
  const references = new Map<string, Map<string, Reference>>();
  rows.forEach((row, index) => {
    if (row.every((cell) => cell.trim() === '')) return;
    const fail = (cause: string): never => {
      throw new InstanceError(`Line ${index + 2}: ${cause}.`);
    };
    const cell = (name: string): string => row.find((_, at) => columns[at] === name)?.trim() ?? '';
    const number = (name: string): number => {
      const value = cell(name) === '' ? NaN : Number(cell(name));
      return Number.isFinite(value) ? value : fail(`${name} must be a number, not "${cell(name)}"`);
    };
    if (row.length > columns.length) fail('there are more fields than columns');
    const kind = cell('kind') || 'reference';
    const known = references.get(kind) ?? new Map<string, Reference>();
    if (known.has(cell('instance'))) fail(`${cell('instance')} is listed twice`);
    const average = cell('average') === '' ? null : number('average');
    references.set(kind, known.set(cell('instance'), { best: number('best'), average }));
  });
  return references;
}
