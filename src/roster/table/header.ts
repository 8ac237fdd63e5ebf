import { meaningOf, namesStudent } from '../columns/header-words.ts';
import { isNumber } from '../columns/numbers.ts';
import type { Row } from '../file/grid.ts';
import { PLATFORMS } from '../platforms/index.ts';
import { lowerCase, type Platform } from '../platforms/platform.ts';
import { RosterError } from '../roster-error.ts';
import { tidy } from '../text.ts';
import { findHeader, type TableStart } from './find-header.ts';

/** A file's rows, parted at the header. */
export interface Header {
  /** From 1; 0 when there is none. */
  readonly row: number;
  /** The header row's tidy cells, and the best label for each column from all its tiers. */
  readonly cells: readonly string[];
  readonly labels: readonly string[];
  readonly platform: Platform | null;
  readonly above: readonly Row[];
  readonly tiers: readonly Row[];
  readonly body: readonly Row[];
}

function chosenStart(rows: readonly Row[], chosen: number): TableStart {
  if (chosen === 0) return { start: 0, headed: false };
  const start = rows.findIndex(({ number }) => number === chosen);
  if (start < 0) throw new RosterError(`Row ${chosen} is empty, so it cannot be the header.`);
  return { start, headed: true };
}

/** Under merged cells such as "Quizzes", a second row names the columns and no student. */
function isSecondTier(header: readonly string[], next: readonly string[] = []): boolean {
  const identity = [...header.keys()].filter((at) => namesStudent(meaningOf(header[at])));
  const fillsGap = next.some((cell, at) => cell !== '' && !header[at]);
  const namesNobody =
    identity.length > 0 && identity.every((at) => !next[at] || next[at] === header[at]);
  return namesNobody && fillsGap && !next.some(isNumber);
}

export function readHeader(rows: readonly Row[], chosen: number | undefined): Header {
  const { start, headed } = chosen === undefined ? findHeader(rows) : chosenStart(rows, chosen);
  const above = rows.slice(0, start);
  if (!headed)
    return {
      row: 0,
      cells: [],
      labels: [],
      platform: null,
      above,
      tiers: [],
      body: rows.slice(start),
    };

  const cells = rows[start].cells.map(tidy);
  const below = rows.slice(start + 1, start + 4).map((row) => row.cells.map(tidy));
  const platform =
    PLATFORMS.find((each) => each.recognises(lowerCase(cells), below.map(lowerCase))) ?? null;
  const tiers = platform
    ? (platform.extraHeaderRows?.(below.map(lowerCase)) ?? 0)
    : Number(isSecondTier(cells, below.at(0)));
  const second = tiers > 0 ? below[0] : [];
  return {
    row: rows[start].number,
    cells,
    labels: Array.from(
      { length: Math.max(cells.length, second.length) },
      (_, at) => second[at] || cells[at] || '',
    ),
    platform,
    above,
    tiers: rows.slice(start + 1, start + 1 + tiers),
    body: rows.slice(start + 1 + tiers),
  };
}
