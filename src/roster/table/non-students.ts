import { isNumber } from '../columns/numbers.ts';
import type { Row } from '../file/grid.ts';
import { isBlank, isEmail, isNameLike, shortened } from '../text.ts';
import { filledWidth } from './ragged.ts';
import { Statistics } from './statistics.ts';
import { extremeNamed, isAlsoAName, isSummaryLabel } from './summary-words.ts';
import { textAt, traitsOf, type Traits } from './traits.ts';

export interface Verdict {
  readonly reason: string;
  readonly doubt: boolean;
}

/** A row with its first filled cell, which is the label of a row that is no student. */
interface Line {
  readonly row: Row;
  readonly at: number;
  readonly label: string;
  readonly isLabelled: boolean;
  readonly isAlone: boolean;
}

interface Context {
  readonly headers: readonly string[];
  readonly traits: readonly Traits[];
  readonly lines: readonly Line[];
  /** Of the rows that are plainly students, and of those with any who may be called Max or Min. */
  readonly plain: Statistics;
  readonly possible: Statistics;
  /** The positions of the first and the last row that are plainly students. */
  readonly first: number;
  readonly last: number;
}

const STAFF =
  /^(?:(?:non-editing )?teacher|instructor|lecturer|professor|ta|teaching assistant|observer|designer|manager|owner|profesora?|enseignante?|trainer\/in)$/i;

/** "Section A" above its students. It has the shape of a name. */
const GROUP_HEADING =
  /^(?:[Ss]ection|SECTION|[Gg]roupe?|GROUPE?|Class|CLASS|Period|Team|TEAM|Lab|LAB|Table|Cohort|Grupo|Sección|Classe|Clase|Klasse|Gruppe|Turma) [A-Z]$/;

type Test = (line: Line, position: number, context: Context) => Verdict | null;

function addsUp({ row }: Line, { plain, possible }: Context): boolean {
  return plain.addUpTo(row) || possible.addUpTo(row);
}

/** Whether the row has what only a student has: a second name, an id, an address, an answer. */
function hasOwnDetails({ row, at: labelAt }: Line, traits: readonly Traits[]): boolean {
  return traits.some(({ identifies, isText, isCode }, at) => {
    const text = textAt(row, at);
    if (at === labelAt || text === '') return false;
    return (
      isEmail(text) || (identifies && isCode) || (isText && !isNumber(text) && /\p{L}/u.test(text))
    );
  });
}

/** Among first names, only a row's numbers and its neighbours tell "Max" from Max. */
function hasSummaryNumbers(line: Line, position: number, context: Context): boolean {
  const hasCompany = [position - 1, position + 1].some(
    (next) => next >= 0 && context.lines.at(next)?.isLabelled,
  );
  const extreme = extremeNamed(line.label);
  if (extreme) return hasCompany && !context.plain.outdo(line.row, extreme);
  return hasCompany || addsUp(line, context);
}

const repeatedHeader: Test = ({ row, at, label }, _, { headers, traits }) => {
  if (label !== headers[at] || !(headers.length > 1 || traits[0].identifies)) return null;
  const repeats = headers.every((header, other) => textAt(row, other) === header);
  return repeats ? { reason: 'the header again', doubt: false } : null;
};

const summary: Test = (line, position, context) => {
  const { traits, first, last } = context;
  const { at, label } = line;
  const atEdge = position < first || position > last;
  if (!line.isLabelled || hasOwnDetails(line, traits)) return null;
  const { identifies, isWords, isFullName } = traits[at];
  // In a column of answers, "Average" is an answer.
  if (!identifies && !(isWords && at === 0 && isFullName) && !atEdge) return null;
  const lacksAnswers = traits.some(({ isText }, other) => isText && other !== at);
  if (!isAlsoAName(label)) {
    const couldBeName = isWords && !lacksAnswers && !label.includes(' ');
    return couldBeName && !atEdge
      ? null
      : { reason: label, doubt: couldBeName && !addsUp(line, context) };
  }
  const likely =
    !isWords || isFullName || lacksAnswers || hasSummaryNumbers(line, position, context);
  return atEdge && !line.isAlone && likely ? { reason: label, doubt: true } : null;
};

const remark: Test = ({ at, label, isAlone }, _, { traits }) => {
  if (!isAlone || at > 0 || traits.length < 2) return null;
  const { isWords, isCode } = traits[0];
  const isSentence = /[\d:]|^[^\p{L}]/u.test(label) || label.split(' ').length > 6;
  const standsOut = isWords
    ? GROUP_HEADING.test(label) || (!isNameLike(label) && isSentence)
    : isCode && /\p{L} /u.test(label);
  return standsOut ? { reason: `a heading or a remark (${shortened(label)})`, doubt: true } : null;
};

/** Maximum marks above the students, or averages below them, with no label. */
const unlabelledNumbers: Test = (line, position, context) => {
  const { traits, lines } = context;
  if (position > 0 && position < lines.length - 1) return null;
  const hasIdentity = traits.some(({ identifies, isFilled }) => identifies && isFilled);
  const isBare = traits.every(
    ({ identifies, isText }, at) => !(identifies || isText) || textAt(line.row, at) === '',
  );
  return hasIdentity && isBare && (position === 0 || addsUp(line, context))
    ? { reason: 'no name, id or email', doubt: true }
    : null;
};

/** A row of dashes under a header, or the fence round text that was copied as code. */
const ruledLine: Test = ({ row, label }) =>
  /^:?[-=_*`]{3}/.test(label) && row.cells.every((cell) => /^[-=_*`:+\s]*$/.test(cell))
    ? { reason: 'a ruled line', doubt: false }
    : null;

const staff: Test = ({ row }, _, { traits }) => {
  const role = traits
    .map(({ saysStudent }, at) => (saysStudent ? textAt(row, at) : ''))
    .find((text) => STAFF.test(text));
  return role ? { reason: `not a student (${role})`, doubt: true } : null;
};

const TESTS = [ruledLine, staff, repeatedHeader, summary, remark, unlabelledNumbers];

function lineOf(row: Row): Line {
  const at = row.cells.findIndex((cell) => !isBlank(cell));
  const label = textAt(row, at);
  return {
    row,
    at,
    label,
    isLabelled: isSummaryLabel(label),
    isAlone: filledWidth(row) === at + 1,
  };
}

function contextOf(headers: readonly string[], lines: readonly Line[]): Context {
  const unlabelled = lines.filter(({ isLabelled }) => !isLabelled);
  const full = unlabelled.filter(({ isAlone }) => !isAlone);
  const plain = new Set(full.length > unlabelled.length / 3 ? full : unlabelled);
  const plainRows = [...plain].map(({ row }) => row);
  const doubtfulRows = lines
    .filter(({ isLabelled, label }) => isLabelled && isAlsoAName(label))
    .map(({ row }) => row);
  const traits = traitsOf(headers, plainRows);
  const measured = [...traits.keys()].filter((at) => !traits[at].identifies);
  return {
    headers,
    lines,
    traits,
    plain: new Statistics(plainRows, measured),
    possible: new Statistics([...plainRows, ...doubtfulRows], measured),
    first: lines.findIndex((line) => plain.has(line)),
    last: lines.findLastIndex((line) => plain.has(line)),
  };
}

/** Finds the rows of a table that are totals, repeated headers, headings or footers. */
export function findNonStudents(
  headers: readonly string[],
  rows: readonly Row[],
): Map<Row, Verdict> {
  const context = contextOf(headers, rows.map(lineOf));
  const verdicts = new Map<Row, Verdict>();
  context.lines.forEach((line, position) => {
    for (const test of TESTS) {
      const verdict = test(line, position, context);
      if (!verdict) continue;
      verdicts.set(line.row, verdict);
      break;
    }
  });
  return verdicts;
}
