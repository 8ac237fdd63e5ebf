import type { ColumnChoices, Note } from '../roster.ts';
import { groupBy, tally } from '../tally.ts';
import { doubt, fact, listed, quoted } from '../text.ts';
import { meaningOf } from './header-words.ts';
import { isTickColumn, levelCounts, levelKey, levelsOf, meansNo, sortLevels } from './levels.ts';
import { splitOptions } from './multi.ts';
import { parseNumber } from './numbers.ts';
import { findOrder } from './order.ts';
import type { Profile } from './profile.ts';
import { mapTexts, type ColumnPlan, type Reading } from './reading.ts';
import { likelySynonyms } from './synonyms.ts';
import { weekdayOf } from './weekdays.ts';

const NO = 'No';

function spellingNotes(levels: ReadonlyMap<string, string>): Note[] {
  const groups = groupBy(levels.keys(), (text) =>
    levels.get(text) === text ? null : (levels.get(text) ?? null),
  );
  const merged = [...groups].map(
    ([level, texts]) => `${texts.slice(0, 4).map(quoted).join(', ')} as ${quoted(level)}`,
  );
  return merged.length > 0 ? [fact(`read ${listed(merged)}`)] : [];
}

function synonymNotes(levels: readonly string[]): Note[] {
  return likelySynonyms(levels).map((alike) =>
    doubt(
      `${listed(alike.map(quoted))} are read as different answers; merge them if they mean the same`,
    ),
  );
}

export function readCategory(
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
    const levels = sortLevels(values.values());
    return { values, levels, notes: [...spellingNotes(values), ...synonymNotes(levels)] };
  }
  const spelt = levelsOf(new Map([...answers, [NO, 1]]), choices?.merges, settled);
  const [tick] = spelt.values();
  return {
    values: mapTexts(
      [...answers.keys(), ...[...gaps.keys()].filter(meansNo)],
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

export function readOrdered(
  { header, choices, levels: before = [] }: ColumnPlan,
  { answers }: Profile,
): Reading {
  const spelt = levelsOf(answers, choices?.merges, before);
  const all = sortLevels(spelt.values());
  const isChosen = choices?.kind === 'ordered';
  const isGrade = isChosen || before.length > 0 || meaningOf(header) === 'grade';
  const known = findOrder(levelCounts(answers, spelt), { isGrade, allowsSlips: !isChosen });
  const numeric = all.every((level) => parseNumber(level) !== null);
  const guessed =
    known ??
    (numeric
      ? all.toSorted((a, b) => (parseNumber(a) ?? 0) - (parseNumber(b) ?? 0))
      : chosenOrder(all, before));
  const levels = choices?.order ? chosenOrder(guessed, choices.order) : guessed;
  const onScale = new Set(levels);
  const order = `from low to high, ${listed(levels.map(quoted), 12)}`;
  const isSettled = known !== null || numeric || isChosen;
  return {
    values: new Map([...spelt].filter(([, level]) => onScale.has(level))),
    levels,
    notes: [
      isSettled ? fact(order) : doubt(`the order is a guess: ${order}`),
      ...spellingNotes(spelt),
    ],
  };
}

export function readMulti({ choices, levels: settled }: ColumnPlan, { answers }: Profile): Reading {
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
  return { values, levels, notes: [...notes, ...spellingNotes(spelt), ...synonymNotes(levels)] };
}
