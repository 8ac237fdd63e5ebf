import { meaningOf, namesStudent } from '../columns/header-words.ts';
import type { Row } from '../file/grid.ts';
import { lowerCase, type PlatformRow } from '../platforms/platform.ts';
import { textAt } from './traits.ts';

/** Lets a platform look at the rows under `headers` without knowing where its columns stand. */
export function platformView(headers: readonly string[]): (row: Row) => PlatformRow {
  const lower = lowerCase(headers);
  const identifying = [...headers.keys()].filter(
    (at) => namesStudent(meaningOf(headers[at])) || lower[at].endsWith('_id'),
  );
  const positions = new Map<string, number>();

  function positionOf(header: string | RegExp): number {
    const position =
      positions.get(String(header)) ??
      lower.findIndex((text) => (typeof header === 'string' ? text === header : header.test(text)));
    positions.set(String(header), position);
    return position;
  }

  return (row) => ({
    cell: (header) => textAt(row, positionOf(header)).toLowerCase(),
    identity: () => lowerCase(identifying.map((at) => textAt(row, at)).filter(Boolean)),
  });
}
