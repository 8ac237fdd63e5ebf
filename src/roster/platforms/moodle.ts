import { anyIs, BOOKKEEPING, type Platform } from './platform.ts';

const DOWNLOADED =
  /^(?:last downloaded from this course|última descarga (?:de|desde) este curso|dernier téléchargement depuis ce cours|zuletzt aus diesem kurs geladen|último download realizado neste curso)\.?$/;
const GROUPS = /^(?:groups|grupos|groupes|gruppen)$/;
const FIRST_NAME = /^(?:first name|nombre|prénom|vorname|nome)$/;
const EMAIL =
  /^(?:email address|dirección de correo|adresse de courriel|e-mail-adresse|endereço de e-?mail)$/;

export const moodle: Platform = {
  name: 'moodle',
  title: 'Moodle',
  recognises: (headers) =>
    anyIs(headers, DOWNLOADED) ||
    (anyIs(headers, FIRST_NAME) &&
      anyIs(headers, EMAIL) &&
      (anyIs(headers, GROUPS) || anyIs(headers, /\(real\)$/))),
  column(header, answers) {
    if (DOWNLOADED.test(header) || header === 'suspended' || header.endsWith('(feedback)'))
      return BOOKKEEPING;
    return GROUPS.test(header) && answers.size > 0 ? { kind: 'category', role: 'section' } : null;
  },
  totals: [/^(?:course total|total del curso|total du cours|kurs gesamt|total do curso)/],
};
