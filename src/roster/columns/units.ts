const HOUR = 60;
const DAY = 24 * HOUR;

/** The spellings of each unit of time, and its length in minutes. */
const TIME_UNITS: readonly (readonly [string, number])[] = [
  ['mins?|minutes?|minutos?|minuten', 1],
  ['h|hrs?|hours?|horas?|heures?|stunden?|std', HOUR],
  ['days?|d[ií]as?|jours?|tage?', DAY],
  ['wks?|weeks?|semanas?|semaines?|wochen?', 7 * DAY],
  ['months?|m[eê]s|meses|mois|monate?', (365 / 12) * DAY],
  ['yrs?|years?|a[ñn]os?|ans?|jahre?', 365 * DAY],
];
const OTHER_UNITS = ['cm', 'km', 'kg', 'lbs?', 'miles?', 'credits?', 'ects', 'semesters?', 'wpm'];

export const TIME_UNIT = TIME_UNITS.map(([names]) => names).join('|');

const TIMED = new RegExp(`\\d\\+? ?(${TIME_UNIT})(?!\\p{L})`, 'iu');
const UNITS = [...TIME_UNITS.map(([names]) => names), ...OTHER_UNITS].map(
  (names) => new RegExp(`^(?:${names})$`, 'iu'),
);

function unitOf(word: string): number {
  return UNITS.findIndex((unit) => unit.test(word));
}

/** The length in minutes of the first unit of time that follows a number. */
export function timeUnitIn(text: string): number | null {
  const word = TIMED.exec(text)?.[1];
  return word === undefined ? null : TIME_UNITS[unitOf(word)][1];
}

/** Amounts such as "5 hours", when all are in the same unit: each text's number. */
export function amountsOf(texts: readonly string[]): Map<string, string> {
  const amounts = texts
    .map((text) => /^([\d.,]{1,12}) ?(\p{L}{1,9})\.?$/u.exec(text))
    .filter((match) => match !== null)
    .filter((match) => unitOf(match[2]) >= 0);
  const units = new Set(amounts.map((match) => unitOf(match[2])));
  return new Map(units.size === 1 ? amounts.map((match) => [match[0], match[1]]) : []);
}
