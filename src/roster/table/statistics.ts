import { parseNumber } from '../columns/numbers.ts';
import type { Row } from '../file/grid.ts';
import { textAt } from './traits.ts';

/** A mean is often shown to one decimal place. */
const ROUNDING = 0.051;

interface Figures {
  readonly sum: number;
  readonly count: number;
  readonly least: number;
  readonly most: number;
}

/** Null unless the column holds numbers that differ. */
function figuresOf(rows: ReadonlySet<Row>, at: number): Figures | null {
  const values = [...rows].flatMap((row) => parseNumber(textAt(row, at)) ?? []);
  if (values.every((value) => value === values[0])) return null;
  return {
    sum: values.reduce((a, b) => a + b),
    count: values.length,
    least: values.reduce((a, b) => Math.min(a, b)),
    most: values.reduce((a, b) => Math.max(a, b)),
  };
}

/** What the numbers of some rows come to in the given columns, worked out only when asked. */
export class Statistics {
  private readonly rows: ReadonlySet<Row>;
  private readonly columns: readonly number[];
  private readonly figures = new Map<number, Figures | null>();

  constructor(rows: readonly Row[], columns: readonly number[]) {
    this.rows = new Set(rows);
    this.columns = columns;
  }

  /** Whether a number in `row` is the sum or the mean of the others in its column. */
  addUpTo(row: Row): boolean {
    const own = Number(this.rows.has(row));
    return this.beside(row).some(({ value, sum, count }) => {
      const others = sum - own * value;
      return [others, others / (count - own)].some((total) => Math.abs(total - value) < ROUNDING);
    });
  }

  /** Whether every number in `row` is outdone, so that it cannot be a row of such extremes. */
  outdo(row: Row, extreme: 'least' | 'most'): boolean {
    const numbers = this.beside(row);
    return (
      numbers.length > 0 &&
      numbers.every(({ value, least, most }) => (extreme === 'most' ? value < most : value > least))
    );
  }

  /** Each number in `row`, with the figures of its column. */
  private beside(row: Row): (Figures & { readonly value: number })[] {
    return this.columns.flatMap((at) => {
      const value = parseNumber(textAt(row, at));
      if (value === null) return [];
      if (!this.figures.has(at)) this.figures.set(at, figuresOf(this.rows, at));
      const figures = this.figures.get(at);
      return figures ? [{ ...figures, value }] : [];
    });
  }
}
