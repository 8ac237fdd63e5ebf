import { meaningOf } from '../columns/header-words.ts';
import type { Platform } from './platform.ts';

const LABEL = /^(?:Date|Points|Fecha|Puntos|Datum|Punkte|Data|Pontos)$/i;

export const googleClassroom: Platform = {
  name: 'google-classroom',
  title: 'Google Classroom',
  // The rows of dates and points have a label and then neither a first name nor an email.
  recognises: (headers, below) =>
    headers.length > 3 &&
    meaningOf(headers[2]) === 'email' &&
    below.slice(0, 2).some((row) => LABEL.test(row[0]) && !row[1] && !row[2]),
  skip: (cell) => (LABEL.test(cell(0)) && cell(1) === '' && cell(2) === '' ? cell(0) : null),
};
