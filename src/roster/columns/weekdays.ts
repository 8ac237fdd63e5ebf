import { plainWords } from '../text.ts';

const WEEKDAYS = [
  'mon|monday|lunes|lundi|montag|segunda',
  'tue|tues|tuesday|martes|mardi|dienstag|terca',
  'wed|wednesday|miercoles|mercredi|mittwoch|quarta',
  'thu|thur|thurs|thursday|jueves|jeudi|donnerstag|quinta',
  'fri|friday|viernes|vendredi|freitag|sexta',
  'sat|saturday|sabado|samedi|samstag',
  'sun|sunday|domingo|dimanche|sonntag',
].map((names) => new RegExp(`^(?:${names})(?: |$)`));

/** From 0 for Monday; -1 for an option that starts with no day. */
export function weekdayOf(option: string): number {
  const words = plainWords(option);
  return WEEKDAYS.findIndex((day) => day.test(words));
}

/** The same for "Mon 9am" and "monday 9AM". */
export function slotKey(option: string): string {
  const day = weekdayOf(option);
  const key = option.toLowerCase();
  return day < 0 ? key : key.replace(/^[\p{L}\p{M}]+\.?/u, `day ${day}`);
}
