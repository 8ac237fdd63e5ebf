import { share } from '../tally.ts';
import { doubt, fact, quoted } from '../text.ts';
import type { Profile } from './profile.ts';
import { mapTexts, type ColumnPlan, type Reading } from './reading.ts';

const LIST_MARK = /^(?:\d{1,3}[.)]|[•·*-]) +(?=\p{L})/u;
const NAME_SUFFIX = /^(?:jr|sr|ii|iii|iv|ph\.?d)\.?$/i;

/** "Okafor, Ada" gives "Ada Okafor". */
function firstNameFirst(name: string): string {
  const parts = name.split(/ ?, ?/);
  const suffixes = parts.filter((part) => NAME_SUFFIX.test(part));
  const names = parts.filter((part) => !NAME_SUFFIX.test(part));
  const turns = names.length === 2 && names.every((part) => /^[\p{L}?'’]/u.test(part));
  return turns ? [names[1], names[0], ...suffixes].join(' ') : name;
}

export function readNames({ role }: ColumnPlan, { answers, gaps }: Profile): Reading {
  const texts = [
    ...answers.keys(),
    ...[...gaps.keys()].filter((text) => /^(?:NA|\?|null)$/i.test(text)),
  ];
  const isList = share(answers, (text) => LIST_MARK.test(text)) > 0.8;
  const bare = (text: string): string => (isList ? text.replace(LIST_MARK, '') : text);
  const values = mapTexts(texts, (text) =>
    role === 'full-name' ? firstNameFirst(bare(text)) : bare(text),
  );
  const turned = texts.find((text) => values.get(text) !== bare(text));
  return {
    values,
    notes:
      turned === undefined
        ? []
        : [fact(`names such as ${quoted(turned)} are read as “Last, First”`)],
  };
}

/** A "#" or an apostrophe in front only keeps a spreadsheet from dropping zeros, and ".0" is noise. */
export function readIds({ answers }: Profile): Reading {
  const rounded = [...answers.keys()].find((text) => /^\d[.,]\d+E\+\d+$/i.test(text));
  return {
    values: mapTexts(
      answers.keys(),
      (text) => text.replace(/^[#']/, '').replace(/^(\d+)\.0$/, '$1') || null,
    ),
    notes: rounded
      ? [
          doubt(
            `a spreadsheet has rounded ids such as ${quoted(rounded)}; download the file again to get them whole`,
          ),
        ]
      : [],
  };
}

export function readEmails({ answers }: Profile): Reading {
  return {
    values: mapTexts(answers.keys(), (text) => {
      const address = /<([^<>]+)>$/.exec(text)?.[1] ?? text.replace(/^mailto:/, '');
      return address.includes('@') ? address : null;
    }),
  };
}
