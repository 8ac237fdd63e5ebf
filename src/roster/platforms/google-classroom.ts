import { meaningOf } from '../columns/header-words.ts';
import { anyIs, type Platform } from './platform.ts';

const DATE = /^(?:date|fecha|datum|data)$/;
const POINTS = /^(?:points|puntos|punkte|pontos)$/;

export const googleClassroom: Platform = {
  name: 'google-classroom',
  title: 'Google Classroom',
  recognises(headers, below) {
    const email = headers.findIndex((header) => meaningOf(header) === 'email');
    return (
      email >= 0 &&
      below.slice(0, 2).some((row) => !row[email] && (anyIs(row, DATE) || anyIs(row, POINTS)))
    );
  },
  skip({ identity }) {
    const cells = identity();
    if (cells.length !== 1) return null;
    if (DATE.test(cells[0])) return 'Date';
    return POINTS.test(cells[0]) ? 'Points' : null;
  },
};
