import { plainWords } from '../text.ts';

/** Words for one answer, in lower case and without accents. */
const SYNONYMS = [
  'male|man|boy|masculino|hombre|masculin|homme|garcon|mannlich|mann|junge|homem',
  'female|woman|girl|femenino|mujer|feminin|femme|fille|weiblich|frau|madchen|feminino|mulher',
  'yes|true|si|oui|ja|sim',
  'no|false|non|nein|nao',
  'low|lo',
  'medium|med|mid',
  'high|hi',
].map((words) => new Set(words.split('|')));

/**
 * The sets of levels that may be one answer, such as "M" and "male". They are never merged
 * unasked, because the M may stand for "mujer".
 */
export function likelySynonyms(levels: readonly string[]): string[][] {
  const spelt = levels.map((level) => ({ level, word: plainWords(level) }));
  return SYNONYMS.map((synonyms) => {
    const initials = new Set(spelt.flatMap(({ word }) => (synonyms.has(word) ? [word[0]] : [])));
    return spelt
      .filter(({ word }) => synonyms.has(word) || initials.has(word))
      .map(({ level }) => level);
  }).filter((alike) => alike.length > 1);
}
