import type { Column, ColumnChoices, Note, Value } from '../roster.ts';
import { groupBy, tally, total, type Tally } from '../tally.ts';
import { counted, doubt, fact, isEmail, listed, quoted } from '../text.ts';
import { meaningOf } from './header-words.ts';
import { isTickColumn, levelKey, levelsOf, sortLevels } from './levels.ts';
import { splitOptions, weekdayOf } from './multi.ts';
import {
  decimalMarkOf,
  marksOutOf,
  parseNumber,
  readsBothWays,
  type DecimalMark,
} from './numbers.ts';
import { findOrder } from './order.ts';
import { profileOf, type Profile } from './profile.ts';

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

interface Reading {
  /** A text that is not here is missing. */
  readonly values: ReadonlyMap<string, Value>;
  readonly levels?: readonly string[];
  readonly notes?: readonly Note[];
}

function mapTexts(texts: Iterable<string>, read: (text: string) => Value): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const text of texts) values.set(text, read(text));
  return values;
}

const NO = 'No';
const NAME_SUFFIX = /^(?:jr|sr|ii|iii|iv|ph\.?d)\.?$/i;

/** "Okafor, Ada" gives "Ada Okafor". */
function firstNameFirst(name: string): string {
  const parts = name.split(/ ?, ?/);
  const suffixes = parts.filter((part) => NAME_SUFFIX.test(part));
  const names = parts.filter((part) => !NAME_SUFFIX.test(part));
  const turns = names.length === 2 && names.every((part) => /^[\p{L}?'’]/u.test(part));
  return turns ? [names[1], names[0], ...suffixes].join(' ') : name;
}

function readNames({ role }: ColumnPlan, { answers, gaps }: Profile): Reading {
  const texts = [
    ...answers.keys(),
    ...[...gaps.keys()].filter((text) => /^(?:NA|\?|null)$/i.test(text)),
  ];
  const values = mapTexts(texts, (text) => (role === 'full-name' ? firstNameFirst(text) : text));
  const turned = texts.find((text) => values.get(text) !== text);
  return {
    values,
    notes:
      turned === undefined
        ? []
        : [fact(`names such as ${quoted(turned)} are read as “Last, First”`)],
  };
}

/** A "#" or an apostrophe in front only keeps a spreadsheet from dropping zeros. */
function readIds({ answers }: Profile): Reading {
  const rounded = [...answers.keys()].find((text) => /^\d[.,]\d+E\+\d+$/i.test(text));
  return {
    values: mapTexts(answers.keys(), (text) => text.replace(/^[#']/, '') || null),
    notes: rounded
      ? [
          doubt(
            `a spreadsheet has rounded ids such as ${quoted(rounded)}; download the file again to get them whole`,
          ),
        ]
      : [],
  };
}

function readEmails({ answers }: Profile): Reading {
  return {
    values: mapTexts(answers.keys(), (text) => {
      const address = /<([^<>]+)>$/.exec(text)?.[1] ?? text.replace(/^mailto:/, '');
      return isEmail(address) || address.includes('@') ? address : null;
    }),
  };
}

function readNumbers({ answers }: Profile, style: NumberStyle): Reading {
  const texts = [...answers.keys()];
  const marks = marksOutOf(texts);
  const own = decimalMarkOf(texts);
  const unsure = own === null ? texts.find(readsBothWays) : undefined;
  const commaIsLikely = style.separator === ';' && unsure?.includes(',') === true;
  const mark = own ?? style.decimalMark ?? (commaIsLikely ? ',' : '.');
  const values = mapTexts(texts, (text) => parseNumber(marks.get(text) ?? text, mark));
  const notes: Note[] = [];
  const either = unsure ?? texts.find((text) => readsBothWays(text) && !text.includes(mark));
  if (either !== undefined && !(mark === '.' && either.includes('.') && style.separator !== ';')) {
    notes.push(doubt(`${quoted(either)} is read as ${String(values.get(either))}`));
  } else if (own === ',' && style.decimalMark !== ',') {
    notes.push(fact('commas are read as decimal points'));
  }
  if (marks.size > 0)
    notes.push(fact(`marks such as ${quoted([...marks.keys()][0])} are read without their total`));
  const fraction = texts.find((text) => /^0[.,]\d+$/.test(text));
  if (fraction && texts.some((text) => text.endsWith('%'))) {
    notes.push(doubt(`${quoted(fraction)} stands among percentages and is read as it is written`));
  }
  return { values, notes };
}

function spellingNotes(levels: ReadonlyMap<string, string>): Note[] {
  const groups = groupBy(levels.keys(), (text) =>
    levels.get(text) === text ? null : (levels.get(text) ?? null),
  );
  const merged = [...groups].map(
    ([level, texts]) => `${texts.slice(0, 4).map(quoted).join(', ')} as ${quoted(level)}`,
  );
  return merged.length > 0 ? [fact(`read ${listed(merged)}`)] : [];
}

function readCategory(
  { choices, levels: settled = [] }: ColumnPlan,
  { answers, gaps }: Profile,
): Reading {
  // Typing "No" into one cell of a tick column leaves the other gaps as they were.
  const ticks =
    settled.includes(NO) && !settled.some((level) => /^yes$/i.test(level))
      ? new Map([...answers].filter(([text]) => levelKey(text) !== 'no'))
      : answers;
  if (!isTickColumn(ticks, gaps)) {
    const values = levelsOf(answers, choices?.merges, settled);
    return { values, levels: sortLevels(values.values()), notes: spellingNotes(values) };
  }
  const spelt = levelsOf(new Map([...answers, [NO, 1]]), choices?.merges, settled);
  const [tick] = spelt.values();
  return {
    values: mapTexts(
      [...answers.keys(), ...gaps.keys()],
      (text) => spelt.get(answers.has(text) ? text : NO) ?? null,
    ),
    levels: [...new Set(spelt.values())],
    notes: [fact(`beside ${quoted(tick)}, a blank or a dash is read as no`)],
  };
}

function chosenOrder(
  levels: readonly string[],
  order: NonNullable<ColumnChoices['order']>,
): string[] {
  const places = new Map(order.map((level, at) => [levelKey(level), at]));
  const place = (level: string): number => places.get(levelKey(level)) ?? order.length;
  return levels.toSorted((a, b) => place(a) - place(b));
}

function readOrdered(
  { header, choices, levels: before = [] }: ColumnPlan,
  { answers }: Profile,
): Reading {
  const spelt = levelsOf(answers, choices?.merges, before);
  const all = sortLevels(spelt.values());
  const known = findOrder(
    all,
    choices?.kind === 'ordered' || before.length > 0 || meaningOf(header) === 'grade',
  );
  const numeric = all.every((level) => parseNumber(level) !== null);
  const guessed =
    known ??
    (numeric
      ? all.toSorted((a, b) => (parseNumber(a) ?? 0) - (parseNumber(b) ?? 0))
      : chosenOrder(all, before));
  const levels = choices?.order ? chosenOrder(guessed, choices.order) : guessed;
  const onScale = new Set(levels);
  const order = `from low to high, ${listed(levels.map(quoted), 12)}`;
  const settled = known !== null || numeric || choices?.order?.length === levels.length;
  return {
    values: new Map([...spelt].filter(([, level]) => onScale.has(level))),
    levels,
    notes: [
      settled ? fact(order) : doubt(`the order is a guess: ${order}`),
      ...spellingNotes(spelt),
    ],
  };
}

function readMulti({ choices, levels: settled }: ColumnPlan, { answers }: Profile): Reading {
  const split = splitOptions(answers);
  const spelt = levelsOf(tally([...split.values()].flat()), choices?.merges, settled);
  const values = mapTexts(split.keys(), (text) => {
    const options = new Set(split.get(text)?.map((option) => spelt.get(option) ?? option));
    return options.size > 0 ? [...options] : null;
  });
  const levels = sortLevels(spelt.values());
  const days = new Map(levels.map((level) => [level, weekdayOf(level)]));
  levels.sort((a, b) => (days.get(a) ?? 0) - (days.get(b) ?? 0));
  const whole = levels.filter((level) => level.includes(','));
  const notes =
    whole.length > 0 ? [fact(`not split at the comma: ${listed(whole.map(quoted))}`)] : [];
  return { values, levels, notes: [...notes, ...spellingNotes(spelt)] };
}

function readByKind(plan: ColumnPlan, profile: Profile, style: NumberStyle): Reading {
  switch (plan.kind) {
    case 'name':
      return readNames(plan, profile);
    case 'id':
      return readIds(profile);
    case 'email':
      return readEmails(profile);
    case 'number':
      return readNumbers(profile, style);
    case 'category':
      return readCategory(plan, profile);
    case 'ordered':
      return readOrdered(plan, profile);
    case 'multi':
      return readMulti(plan, profile);
    case 'other':
      return {
        values: mapTexts(
          [...profile.answers.keys(), ...profile.gaps.keys()],
          (text) => text || null,
        ),
      };
  }
}

function missingNote(texts: Tally, { values }: Reading, note: (text: string) => Note): Note[] {
  const lost = new Map(
    [...texts].filter(([text]) => text !== '' && (values.get(text) ?? null) === null),
  );
  if (lost.size === 0) return [];
  return [
    note(
      `${listed([...lost.keys()].map(quoted))} ${lost.size === 1 ? 'is' : 'are'} read as missing (${counted(total(lost), 'student')})`,
    ),
  ];
}

/** Reads a column's cells as its kind says. Its notes do not repeat its header. */
export function readValues(plan: ColumnPlan, style: NumberStyle, known?: Profile): Column {
  // In a list, a line break parts the options.
  const breaks = plan.kind === 'multi' && plan.cells.some((cell) => cell.trim().includes('\n'));
  const profile = breaks
    ? profileOf(plan.cells.map((cell) => cell.trim().replaceAll('\n', ';')))
    : (known ?? profileOf(plan.cells));
  const reading = readByKind(plan, profile, style);
  return {
    ...plan,
    values: profile.texts.map((text) => reading.values.get(text) ?? null),
    levels: reading.levels ?? [],
    notes: [
      ...(reading.notes ?? []),
      ...missingNote(profile.answers, reading, doubt),
      ...missingNote(profile.gaps, reading, fact),
    ],
  };
}
