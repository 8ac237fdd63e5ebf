import { meaningOf, namesStudent } from '../columns/header-words.ts';
import { RosterError } from '../roster-error.ts';
import { best } from '../tally.ts';
import { doubt, fact, listed, quoted } from '../text.ts';
import type { Grid, Sheet } from './grid.ts';

interface Attempt {
  readonly sheet: Sheet;
  readonly grid: Grid | RosterError;
}

const MOST_TRIED = 30;

function attempt(sheet: Sheet): Attempt {
  try {
    return { sheet, grid: sheet.read() };
  } catch (error) {
    if (error instanceof RosterError) return { sheet, grid: error };
    throw error;
  }
}

function holdsStudents({ rows }: Grid): boolean {
  return (
    rows.length > 1 &&
    rows
      .slice(0, 10)
      .some(({ cells }) => cells.slice(0, 30).some((cell) => namesStudent(meaningOf(cell))))
  );
}

function rowCount({ grid }: Attempt): number {
  // A sheet that failed explains more than one that is all but empty.
  return grid instanceof RosterError ? 1.5 : grid.rows.length;
}

function isTable({ grid }: Attempt): boolean {
  return (
    !(grid instanceof RosterError) &&
    grid.rows.filter(({ cells }) => cells.length > 1).length > grid.rows.length / 2
  );
}

/**
 * The first visible sheet with a header that names students, unless a longer table comes before
 * it, as students do before a summary of their teams. Failing that, the longest sheet.
 */
function likeliest(sheets: readonly Sheet[]): Attempt {
  const visibleFirst = [
    ...sheets.filter(({ hidden }) => !hidden),
    ...sheets.filter(({ hidden }) => hidden),
  ];
  const attempts: Attempt[] = [];
  for (const sheet of visibleFirst.slice(0, MOST_TRIED)) {
    const tried = attempt(sheet);
    if (!(tried.grid instanceof RosterError) && holdsStudents(tried.grid)) {
      return (
        attempts.find((earlier) => isTable(earlier) && rowCount(earlier) >= rowCount(tried)) ??
        tried
      );
    }
    attempts.push(tried);
  }
  return best(attempts, rowCount) ?? attempts[0];
}

function named(sheets: readonly Sheet[], wanted: string): Sheet {
  const found =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
    (/^[1-9]\d*$/.test(wanted) ? sheets.at(Number(wanted) - 1) : undefined);
  if (found) return found;
  throw new RosterError(
    `There is no sheet called ${quoted(wanted)}. The file has ${listed(
      sheets.map(({ name }) => quoted(name)),
      20,
    )}.`,
  );
}

/** Reads the sheet with the name or the number `wanted`, or else the likeliest. */
export function chooseSheet(sheets: readonly Sheet[], wanted: string | undefined): Grid {
  const { sheet, grid } = wanted === undefined ? likeliest(sheets) : attempt(named(sheets, wanted));
  if (grid instanceof RosterError) throw grid;
  if (grid.rows.length === 0) throw new RosterError(`${quoted(sheet.name)} is empty.`);
  if (sheets.length === 1) return grid;
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name));
  const note = (wanted === undefined ? doubt : fact)(
    `Read ${quoted(sheet.name)}; the file also holds ${listed(others)}`,
  );
  return {
    ...grid,
    used: { ...grid.used, sheet: sheet.name },
    sheets: sheets.map(({ name }) => name),
    notes: [note, ...grid.notes],
  };
}
