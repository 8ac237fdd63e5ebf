import { BOOKKEEPING, type Platform } from './platform.ts';

const START = /^(?:Start time|Hora de in[ií]cio|Heure de début|Startzeit)$/i;
const OWN_COLUMN =
  /^(?:Last modified time|Hora de la última modificación|Heure de la dernière modification|Zeitpunkt der letzten Änderung|Hora da última modificação|Quiz feedback|Grade posted time|(?:Points|Feedback) - .*)$/i;
const ANONYMOUS = /^an[oóô]n[yi]m(?:ous|o|e)?$/i;

export const microsoftForms: Platform = {
  name: 'microsoft-forms',
  title: 'Microsoft Forms',
  recognises: (headers) => headers.length > 3 && /^id$/i.test(headers[0]) && START.test(headers[1]),
  // The first column counts responses; it is not a student id.
  column: (header, position, { answers }) =>
    position < 3 ||
    OWN_COLUMN.test(header) ||
    (position === 3 && [...answers.keys()].every((text) => ANONYMOUS.test(text)))
      ? BOOKKEEPING
      : null,
  submittedAt: () => 2,
};
