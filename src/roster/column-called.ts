import type { Column, Roster } from './roster.ts';

/** A column by its header, whatever the case and the space round it. */
export function columnCalled({ columns }: Roster, header: string): Column | undefined {
  const wanted = header.trim().toLowerCase();
  return columns.find((column) => column.header.toLowerCase() === wanted);
}
