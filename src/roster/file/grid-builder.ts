import { checkShape } from '../limits.ts';
import { isBlank } from '../text.ts';
import type { Grid } from './grid.ts';

/** Collects a sheet's cells, which arrive row by row, with gaps. */
export class GridBuilder {
  private readonly rows: { number: number; cells: string[] }[] = [];
  private width = 0;

  /** `row` counts from 1 and `column` from 0. */
  set(row: number, column: number, text: string): void {
    if (isBlank(text)) return;
    if (this.rows.at(-1)?.number !== row) this.rows.push({ number: row, cells: [] });
    this.width = Math.max(this.width, column + 1);
    checkShape(this.rows.length, this.width);
    const { cells } = this.rows[this.rows.length - 1];
    while (cells.length < column) cells.push('');
    cells[column] = text.replace(/\r\n?/g, '\n');
  }

  finish(notes: Grid['notes'] = []): Grid {
    return { rows: this.rows, lastRow: this.rows.at(-1)?.number ?? 0, used: {}, notes };
  }
}

/** A count or a position from an attribute, or `fallback` where it is absent or absurd. */
export function wholeOr(text: string | undefined, fallback: number): number {
  return text !== undefined && /^[1-9]\d{0,6}$/.test(text) ? Number(text) : fallback;
}
