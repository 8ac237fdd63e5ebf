import type { Note, ReadingOptions } from '../roster.ts';

export interface Row {
  /** From 1, counting every record of the file. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** A file as rows of text, before anything is known about what they mean. */
export interface Grid {
  /** Only the rows that hold something. */
  readonly rows: readonly Row[];
  /** The number of the last row, which may be empty. */
  readonly lastRow: number;
  readonly used: ReadingOptions;
  readonly notes: readonly Note[];
  /** The row of a `sep=` line. */
  readonly separatorRow?: number;
  readonly encodingGuessed?: boolean;
  readonly sheets?: readonly string[];
}

/** A workbook's sheet or a zip's file, read only when it is wanted. */
export interface Sheet {
  readonly name: string;
  readonly hidden?: boolean;
  read(): Grid;
}
