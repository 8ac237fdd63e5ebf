import * as v from 'valibot';
import {
  COLUMN_KINDS,
  COLUMN_ROLES,
  PLATFORM_NAMES,
  type Column,
  type Roster,
  type Value,
} from './roster.ts';

const text = v.pipe(v.string(), v.nonEmpty());
const rowNumber = v.pipe(v.number(), v.integer(), v.minValue(0));
const kind = v.picklist(COLUMN_KINDS);
const role = v.picklist(COLUMN_ROLES);
const notes = v.array(v.object({ text: v.string(), doubt: v.boolean() }));

function isTextList(input: unknown): input is string[] {
  return Array.isArray(input) && input.every((item) => typeof item === 'string');
}

/** A schema per cell would take seconds on a large class. */
const texts = v.custom<string[]>(isTextList, 'Expected a list of text');

function valuesFitKind({ kind, values, levels }: Column): boolean {
  const known = new Set<unknown>(levels);
  return values.every((value) => {
    if (value === null) return true;
    if (kind === 'number') return Number.isFinite(value);
    if (kind === 'multi') return isTextList(value) && value.every((item) => known.has(item));
    return kind === 'category' || kind === 'ordered' ? known.has(value) : typeof value === 'string';
  });
}

const column: v.GenericSchema<unknown, Column> = v.object({
  header: text,
  kind,
  role: v.nullable(role),
  cells: texts,
  values: v.custom<Value[]>(Array.isArray, 'Expected a list of values'),
  levels: texts,
  suggested: v.boolean(),
  notes: v.optional(notes),
  choices: v.optional(
    v.object({
      kind: v.optional(kind),
      role: v.optional(role),
      order: v.optional(texts),
      merges: v.optional(v.array(v.object({ from: v.string(), into: v.string() }))),
    }),
  ),
  joinedFrom: v.optional(v.string()),
});

const student = v.object({
  key: text,
  name: text,
  id: v.nullable(v.string()),
  email: v.nullable(v.string()),
  row: v.optional(rowNumber),
});

const options = v.object({
  encoding: v.optional(v.string()),
  separator: v.optional(v.string()),
  headerRow: v.optional(rowNumber),
  sheet: v.optional(v.string()),
});

const source = v.object({
  packed: v.string(),
  chosen: options,
  used: options,
  encodingGuessed: v.boolean(),
  sheets: texts,
  decimalMark: v.nullable(v.picklist(['.', ','])),
  skipped: v.array(
    v.object({ row: v.optional(rowNumber), reason: v.string(), doubt: v.boolean(), cells: texts }),
  ),
  notes,
  joins: v.array(v.object({ fileName: v.string(), notes })),
});

const shape: v.GenericSchema<unknown, Roster> = v.object({
  fileName: v.string(),
  students: v.array(student),
  columns: v.array(v.pipe(column, v.check(valuesFitKind, 'A column holds values of another kind'))),
  notices: texts,
  platform: v.nullable(v.picklist(PLATFORM_NAMES)),
  separator: text,
  source,
});

function allDiffer(items: readonly string[]): boolean {
  return new Set(items).size === items.length;
}

/** Checks a stored roster. */
export const rosterSchema: v.GenericSchema<unknown, Roster> = v.pipe(
  shape,
  v.check(({ students }) => allDiffer(students.map(({ key }) => key)), 'Two students share a key'),
  v.check(
    ({ columns }) => allDiffer(columns.map(({ header }) => header)),
    'Two columns share a header',
  ),
  v.check(
    ({ students: { length }, columns }) =>
      columns.every(({ cells, values }) => cells.length === length && values.length === length),
    'A column does not hold one value for each student',
  ),
);
