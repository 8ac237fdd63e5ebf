import { share } from '../tally.ts';
import { isEmail } from '../text.ts';
import { anyIs, BOOKKEEPING, type Platform } from './platform.ts';

const TIMESTAMP =
  /^(?:time ?stamp|marca temporal|marca de tiempo|horodateur|horodatage|zeitstempel|carimbo de data\/hora|informazioni cronologiche|tijdstempel)$/;

export const googleForms: Platform = {
  name: 'google-forms',
  title: 'Google Forms',
  recognises: (headers) => anyIs(headers, TIMESTAMP),
  column(header, answers) {
    if (TIMESTAMP.test(header)) return BOOKKEEPING;
    // The collected address is headed "Username", but it is no platform's login.
    return header === 'username' && share(answers, isEmail) > 0.6
      ? { kind: 'email', role: null }
      : null;
  },
  submitted: TIMESTAMP,
};
