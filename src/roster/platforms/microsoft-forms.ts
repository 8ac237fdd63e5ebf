import { share } from '../tally.ts';
import { anyIs, BOOKKEEPING, type Platform } from './platform.ts';

const STARTED = /^(?:start time|hora de in[ií]cio|heure de début|startzeit)$/;
const COMPLETED =
  /^(?:completion time|hora de finalización|heure de fin|fertigstellungszeit|hora de conclusão)$/;
/** "ID" counts the responses; it is not a student id. */
const OWN_COLUMN =
  /^(?:id|last modified time|hora de la última modificación|heure de la dernière modification|zeitpunkt der letzten änderung|hora da última modificação|quiz feedback|grade posted time|(?:points|feedback) - .*)$/;
const ANONYMOUS = /^an[oóô]n[yi]m(?:ous|o|e)?$/i;

export const microsoftForms: Platform = {
  name: 'microsoft-forms',
  title: 'Microsoft Forms',
  recognises: (headers) => anyIs(headers, COMPLETED) && anyIs(headers, STARTED),
  column(header, answers) {
    const isOwn = [STARTED, COMPLETED, OWN_COLUMN].some((pattern) => pattern.test(header));
    return isOwn || share(answers, (text) => ANONYMOUS.test(text)) === 1 ? BOOKKEEPING : null;
  },
  submitted: COMPLETED,
};
