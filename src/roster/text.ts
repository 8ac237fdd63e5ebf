import type { Note } from './roster.ts';

const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g;
const UNTIDY = /[^!-~ ]|^ | $| {2}/;

/** Text as a person sees it: single spaces, no invisible marks, and accents composed. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim().normalize('NFC');
}

export function isBlank(text: string): boolean {
  return tidy(text) === '';
}

/** Lower-case words without accents or punctuation, for comparing with a vocabulary. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

export function isEmail(text: string): boolean {
  return text.length < 255 && /^[^\s@,;<>]+@[^\s@,;<>]+\.\p{L}{2,}$/u.test(text);
}

/** Whether tidy text could be a person's name, in any script. */
export function isNameLike(text: string): boolean {
  return (
    text.length <= 60 &&
    /^[\p{L}?][\p{L}\p{M} .,'’`"“”()?·・-]*$/u.test(text) &&
    text.split(' ').length <= 6
  );
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-GB')} ${count === 1 ? one : many}`;
}

export function shortened(text: string, most = 60): string {
  const letters = Array.from(text);
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

export function quoted(text: string): string {
  return `“${shortened(text)}”`;
}

/** "a, b and c", or, past `most` items, "a, b and 7 more". */
export function listed(items: readonly (string | number)[], most = 5, joint = 'and'): string {
  const shown = items.slice(0, most).map(String);
  const last = items.length > most ? `${items.length - most} more` : (shown.pop() ?? '');
  return shown.length > 0 ? `${shown.join(', ')} ${joint} ${last}` : last;
}

export function fact(text: string): Note {
  return { text, doubt: false };
}

export function doubt(text: string): Note {
  return { text, doubt: true };
}
