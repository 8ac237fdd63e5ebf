import type { Column, Note, Value } from '../roster.ts';
import type { DecimalMark } from './numbers.ts';

/** A column whose kind is settled and whose values are still to be read. */
export type ColumnPlan = Omit<Column, 'values' | 'levels' | 'notes'> & {
  /** Its levels before an edit. */
  readonly levels?: readonly string[];
};

/** What the rest of the file says about numbers. */
export interface NumberStyle {
  readonly decimalMark: DecimalMark | null;
  readonly separator: string;
}

/** What each distinct text of a column means. */
export interface Reading {
  /** A text that is not here is missing. */
  readonly values: ReadonlyMap<string, Value>;
  readonly levels?: readonly string[];
  readonly notes?: readonly Note[];
}

export function mapTexts(
  texts: Iterable<string>,
  read: (text: string) => Value,
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const text of texts) values.set(text, read(text));
  return values;
}
