import { share } from '../tally.ts';
import { isEmail } from '../text.ts';
import { BOOKKEEPING, type Platform } from './platform.ts';

const TIMESTAMP =
  /^(?:Time ?stamp|Marca temporal|Marca de tiempo|Horodateur|Horodatage|Zeitstempel|Carimbo de data\/hora|Informazioni cronologiche|Tijdstempel)$/i;

export const googleForms: Platform = {
  name: 'google-forms',
  title: 'Google Forms',
  recognises: (headers) => headers.some((header) => TIMESTAMP.test(header)),
  column(header, _position, { answers }) {
    if (TIMESTAMP.test(header)) return BOOKKEEPING;
    // The collected address is headed "Username", but it is no platform's login.
    return header === 'Username' && share(answers, isEmail) > 0.6
      ? { kind: 'email', role: null }
      : null;
  },
  submittedAt: (headers) => headers.findIndex((header) => TIMESTAMP.test(header)),
};
