import type { Note } from '../roster.ts';
import { doubt, fact, quoted } from '../text.ts';
import { decimalMarkOf, marksOutOf, parseNumber, readsBothWays } from './numbers.ts';
import type { Profile } from './profile.ts';
import { mapTexts, type NumberStyle, type Reading } from './reading.ts';
import { amountsOf } from './units.ts';

export function readNumbers({ answers }: Profile, style: NumberStyle): Reading {
  const written = [...answers.keys()];
  const marks = marksOutOf(written);
  const amounts = amountsOf(written);
  const numberIn = (text: string): string => marks.get(text) ?? amounts.get(text) ?? text;
  const texts = written.map(numberIn);
  const own = decimalMarkOf(texts);
  const unsure = own === null ? texts.find(readsBothWays) : undefined;
  const commaIsLikely = style.separator === ';' && unsure?.includes(',') === true;
  const mark = own ?? style.decimalMark ?? (commaIsLikely ? ',' : '.');
  const values = mapTexts(written, (text) => parseNumber(numberIn(text), mark));
  const notes: Note[] = [];
  const either = unsure ?? texts.find((text) => readsBothWays(text) && !text.includes(mark));
  if (either !== undefined && !(mark === '.' && either.includes('.') && style.separator !== ';')) {
    notes.push(doubt(`${quoted(either)} is read as ${String(parseNumber(either, mark))}`));
  } else if (own === ',' && style.decimalMark !== ',') {
    notes.push(fact('commas are read as decimal points'));
  }
  if (marks.size > 0)
    notes.push(fact(`marks such as ${quoted([...marks.keys()][0])} are read without their total`));
  if (amounts.size > 0)
    notes.push(
      fact(`amounts such as ${quoted([...amounts.keys()][0])} are read without their unit`),
    );
  const fraction = texts.find((text) => /^0[.,]\d+$/.test(text));
  if (fraction && texts.some((text) => text.endsWith('%'))) {
    notes.push(doubt(`${quoted(fraction)} stands among percentages and is read as it is written`));
  }
  return { values, notes };
}
