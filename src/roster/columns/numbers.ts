export type DecimalMark = '.' | ',';

const PLAIN = /^-?\d+$/;
/** Arabic and Persian digits, whose codes end in their value. */
const OTHER_DIGIT = /[٠-٩۰-۹]/g;
const WRAPPING = /^(?:[$€£¥]|R\$) ?| ?(?:[%$€£]|pts?\.?|points?)$/gi;
const SPACED = /^[+-]?\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?$/;
/** 1,234 and 1.234 are a thousand times apart, depending on who wrote them. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const SHAPES: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?|,\d+)(?:[eE][+-]?\d{1,3})?$/,
};

function bare(text: string): string {
  const digits = text
    .normalize('NFKC')
    .replace(OTHER_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .replace('٫', '.')
    .replace(/^'/, '')
    .replace(/^[−–]/, '-')
    .replace(/^-([$€£])/, '$1-')
    .replace(/^\((.*\d)\)$/, '-$1')
    .replace(WRAPPING, '');
  return SPACED.test(digits) ? digits.replace(/[ '’]/g, '') : digits;
}

/** The number in tidy text, or null. `mark` only settles text that reads both ways. */
export function parseNumber(text: string, mark: DecimalMark = '.'): number | null {
  if (text.length > 40 || !/[\d０-９٠-٩۰-۹]/.test(text)) return null;
  if (PLAIN.test(text)) return Number(text) + 0;
  const digits = bare(text);
  const fitting = [mark, mark === '.' ? ',' : '.'].find((each) =>
    SHAPES[each as DecimalMark].test(digits),
  );
  if (fitting === undefined) return null;
  const value = Number(digits.replaceAll(fitting === '.' ? ',' : '.', '').replace(',', '.'));
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  return Number.isFinite(value) ? value + 0 : null;
}

export function isNumber(text: string): boolean {
  return parseNumber(text) !== null;
}

export function readsBothWays(text: string): boolean {
  return /[.,]\d{3}/.test(text) && EITHER.test(bare(text));
}

/** The mark that most of the texts that read only one way use. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | null {
  let lead = 0;
  for (const text of texts) {
    if (text.length > 40 || !/\d[.,]\d/.test(text)) continue;
    const digits = bare(text);
    lead += Number(SHAPES['.'].test(digits)) - Number(SHAPES[','].test(digits));
  }
  if (lead === 0) return null;
  return lead > 0 ? '.' : ',';
}

/** Marks such as "7/10", when all are out of the same total: each text's top half. */
export function marksOutOf(texts: readonly string[]): Map<string, string> {
  const marks = texts
    .map((text) => /^([\d.,]{1,8}) ?\/ ?(\d{1,4})$/.exec(text))
    .filter((match) => match !== null);
  const sameTotal = marks.every(
    (match) =>
      match[2] === marks[0][2] && (parseNumber(match[1]) ?? Infinity) <= 2 * Number(match[2]),
  );
  return new Map(sameTotal ? marks.map((match) => [match[0], match[1]]) : []);
}
