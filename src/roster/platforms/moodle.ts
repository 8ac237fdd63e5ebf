import { BOOKKEEPING, type Platform } from './platform.ts';

const DOWNLOADED =
  /^(?:Last downloaded from this course|Última descarga (?:de|desde) este curso|Dernier téléchargement depuis ce cours|Zuletzt aus diesem Kurs geladen|Último download realizado neste curso)\.?$/i;
const GROUPS = /^(?:Groups|Grupos|Groupes|Gruppen)$/;
const FIRST_NAME = /^(?:First name|Nombre|Prénom|Vorname|Nome)$/;
const EMAIL =
  /^(?:Email address|Dirección de correo|Adresse de courriel|E-Mail-Adresse|Endereço de e-?mail)$/;

export const moodle: Platform = {
  name: 'moodle',
  title: 'Moodle',
  recognises: (headers) =>
    headers.some((header) => DOWNLOADED.test(header)) ||
    (FIRST_NAME.test(headers[0]) &&
      headers.some((header) => EMAIL.test(header)) &&
      headers.some((header) => GROUPS.test(header) || header.endsWith('(Real)'))),
  column(header, _position, { answers }) {
    if (DOWNLOADED.test(header) || header === 'Suspended' || header.endsWith('(Feedback)'))
      return BOOKKEEPING;
    return GROUPS.test(header) && answers.size > 0 ? { kind: 'category', role: 'section' } : null;
  },
  totals: [/^(?:Course total|Total del curso|Total du cours|Kurs gesamt|Total do curso)/i],
};
