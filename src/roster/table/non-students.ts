import { meaningOf, namesStudent } from '../columns/header-words.ts';
import { isNumber, parseNumber } from '../columns/numbers.ts';
import type { Row } from '../file/grid.ts';
import { isBlank, isEmail, isNameLike, plainWords, shortened, tidy } from '../text.ts';

export interface Verdict {
  readonly reason: string;
  readonly doubt: boolean;
}

const STATISTIC =
  'totals?|totaux|totales|subtotal|sum|summe|gesamt|suma|soma|count|average|averages|avg|mean|median|mediana|mediane|mode|std ?dev|stdev|sd|standard deviation|max|min|maximum|minimum|highest|lowest|maximo|minimo|moyenne|promedio|media|durchschnitt|mittelwert|points possible|possible points|out of|weight|weighting|due date|coefficient|bareme';
const QUALIFIER =
  'class|overall|grand|group|section|course|score|scores|mark|marks|points|grade|students|of|number|de|la|del|da|classe|clase|turma|general|generale|geral|\\d+';
const SUMMARY = new RegExp(
  `^(?:(?:${QUALIFIER}) ){0,3}(?:klassen)?(?:${STATISTIC})(?: (?:${QUALIFIER})){0,3}$|^\\d+ (?:students|rows|records)$`,
);
/** People are called these too. */
const ALSO_A_NAME = /^(?:max|min|mean|media|maximo|sum|suma|soma|mode)$/;

function firstFilled({ cells }: Row): number {
  return cells.findIndex((cell) => !isBlank(cell));
}

function labelOf(row: Row): string {
  return tidy(row.cells[firstFilled(row)]);
}

function hasSummaryLabel(row: Row): boolean {
  const label = labelOf(row);
  return label.length < 40 && SUMMARY.test(plainWords(label));
}

/** Finds the rows of a table that are totals, repeated headers, headings or footers. */
export function findNonStudents(
  headers: readonly string[],
  rows: readonly Row[],
): Map<Row, Verdict> {
  const identity = [...headers.keys()].filter((at) => namesStudent(meaningOf(headers[at])));
  const labelled = new Set(rows.filter(hasSummaryLabel));
  const plain = rows.filter((row) => !labelled.has(row));
  const sample = plain.slice(0, 500);
  const text = (row: Row, at: number): string => tidy(row.cells[at] ?? '');
  const usually = (at: number, test: (cell: string) => boolean): boolean =>
    sample.filter((row) => test(text(row, at))).length > 0.6 * sample.length;
  const traits = headers.map((_, at) => ({
    isText: usually(at, (cell) => cell !== '' && !isNumber(cell)),
    isFullName: usually(at, (cell) => isNameLike(cell) && cell.includes(' ')),
    isWords: usually(at, isNameLike),
    isCode: usually(at, (cell) => /^\S+$/.test(cell) && /[\d@]/.test(cell)),
  }));
  const first = rows.findIndex((row) => !labelled.has(row));
  const last = rows.findLastIndex(
    (row) =>
      !labelled.has(row) &&
      row.cells.filter((cell) => !isBlank(cell)).length > Math.min(1, headers.length - 1),
  );

  /** Whether a number in the row is the sum, mean, highest or lowest of those in its column. */
  function addsUp(row: Row, extremes: boolean): boolean {
    return row.cells.some((cell, at) => {
      const value = identity.includes(at) ? null : parseNumber(tidy(cell));
      if (value === null) return false;
      const others = plain
        .flatMap((other) => (other === row ? [] : (parseNumber(text(other, at)) ?? [])))
        .sort((a, b) => a - b);
      const sum = others.reduce((a, b) => a + b, 0);
      const targets = extremes
        ? [others[0], others[others.length - 1]]
        : [sum, sum / others.length];
      return (
        others[0] !== others.at(-1) && targets.some((target) => Math.abs(target - value) < 0.051)
      );
    });
  }

  function summary(row: Row, position: number): Verdict | null {
    const at = firstFilled(row);
    const label = labelOf(row);
    const others = [...headers.keys()].filter((other) => other !== at && text(row, other) !== '');
    const isOwn = (other: number): boolean =>
      isEmail(text(row, other)) ||
      (traits[other].isText && !isNumber(text(row, other)) && /\p{L}/u.test(text(row, other))) ||
      (identity.includes(other) && traits[other].isCode);
    if (others.some(isOwn)) return null;
    const words = plainWords(label);
    const atEdge = position < first || position > last;
    const outOfPlace =
      at > 0 || !traits[at].isWords || traits.some(({ isText }, other) => isText && other !== at);
    const hasCompany = labelled.has(rows[position - 1]) || labelled.has(rows[position + 1]);
    if (outOfPlace || words.includes(' ')) return { reason: label, doubt: false };
    if (!atEdge)
      return ALSO_A_NAME.test(words) || !traits[at].isFullName || words === 'total'
        ? null
        : { reason: label, doubt: true };
    const proven = addsUp(row, /^m[ai][xn]/.test(words));
    const likely =
      !ALSO_A_NAME.test(words) ||
      (headers.length > 1 && (proven || hasCompany || traits[at].isFullName));
    return likely ? { reason: label, doubt: !proven || ALSO_A_NAME.test(words) } : null;
  }

  function judge(row: Row, position: number): Verdict | null {
    const at = firstFilled(row);
    if (
      text(row, at) === headers[at] &&
      headers.every((header, other) => text(row, other) === header || text(row, other) === '') &&
      (headers.length > 1 || identity.length > 0)
    ) {
      return { reason: 'the header again', doubt: false };
    }
    if (labelled.has(row) && (identity.length > 0 || traits[0].isWords || position > last))
      return summary(row, position);
    const label = labelOf(row);
    const isAlone = row.cells.findLastIndex((cell) => !isBlank(cell)) === at;
    if (isAlone && at === 0 && headers.length > 1) {
      const isRemark = traits[0].isWords
        ? !isNameLike(label) && /[\d:]|^\W| .* .* /.test(label)
        : traits[0].isCode && /\p{L} |^\W+$/u.test(label);
      if (isRemark) return { reason: `a heading or a remark (${shortened(label)})`, doubt: true };
    }
    const isNameless = identity.length > 0 && identity.every((other) => text(row, other) === '');
    const isOuter = position === 0 || position === rows.length - 1;
    if (
      isNameless &&
      isOuter &&
      !traits.some(({ isText }, other) => isText && text(row, other) !== '')
    ) {
      const named = identity.some((other) => usually(other, (cell) => cell !== ''));
      if (named && (position === 0 || addsUp(row, false)))
        return { reason: 'no name, id or email', doubt: true };
    }
    return null;
  }

  const verdicts = new Map<Row, Verdict>();
  rows.forEach((row, position) => {
    const verdict = judge(row, position);
    if (verdict) verdicts.set(row, verdict);
  });
  return verdicts;
}
