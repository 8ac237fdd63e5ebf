import { meaningOf, namesStudent } from '../columns/header-words.ts';
import { isNumber } from '../columns/numbers.ts';
import type { Row } from '../file/grid.ts';
import { isNameLike, tidy } from '../text.ts';

const ROWS_SAMPLED = 500;

/** What a column's cells are usually like, against which an odd row stands out. */
export interface Traits {
  /** Its header names students. */
  readonly identifies: boolean;
  readonly isFilled: boolean;
  readonly isText: boolean;
  readonly isWords: boolean;
  readonly isFullName: boolean;
  /** Ids and addresses. */
  readonly isCode: boolean;
  /** A column of roles. */
  readonly saysStudent: boolean;
}

export function textAt({ cells }: Row, at: number): string {
  return tidy(cells[at] ?? '');
}

export function traitsOf(headers: readonly string[], rows: readonly Row[]): Traits[] {
  return headers.map((header, at) => {
    const texts = rows.slice(0, ROWS_SAMPLED).map((row) => textAt(row, at));
    const usually = (test: (text: string) => boolean): boolean =>
      texts.filter(test).length > 0.6 * texts.length;
    return {
      identifies: namesStudent(meaningOf(header)),
      isFilled: usually((text) => text !== ''),
      isText: usually((text) => text !== '' && !isNumber(text)),
      isWords: usually(isNameLike),
      isFullName: usually((text) => isNameLike(text) && text.includes(' ')),
      isCode: usually((text) => !text.includes(' ') && /[\d@]/.test(text)),
      saysStudent:
        /^(?:roles?|rol|rôles?|rollen?|papel)$/i.test(header) &&
        usually((text) =>
          /^(?:student|learner|estudiante|étudiant|teilnehmer|estudante)/i.test(text),
        ),
    };
  });
}
