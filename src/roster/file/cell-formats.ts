import { walk } from './xml.ts';

/** The built-in formats that change what a number means. */
function builtIn(id: number): string {
  if (id === 9 || id === 10) return '0%';
  if ((id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
    return 'yyyy-mm-dd';
  return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? 'h:mm' : '';
}

/** The number format of each cell style, without its colours and literal text. */
export function readFormats(styles: string): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let inCellStyles = false;
  walk(styles, {
    open(tag, { numfmtid, formatcode }) {
      if (tag === 'numfmt' && !custom.has(numfmtid)) custom.set(numfmtid, formatcode);
      if (tag === 'cellxfs') inCellStyles = true;
      if (tag !== 'xf' || !inCellStyles) return;
      const code = custom.get(numfmtid) ?? builtIn(Number(numfmtid));
      formats.push(
        code
          .slice(0, 255)
          .replace(/"[^"]*"|\[[^\]]*\]|\\(?!-).|[_*].|general|\\/gi, '')
          .split(';')[0],
      );
    },
    close(tag) {
      if (tag === 'cellxfs') inCellStyles = false;
    },
  });
  return formats;
}

/** Fifteen digits, as a spreadsheet shows, so that 0.1 + 0.2 is 0.3. */
function shown(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

function dateText(serial: number, format: string, from1904: boolean): string {
  const seconds = Math.round((serial - (from1904 ? 24_107 : 25_569)) * 86_400);
  const [date, time] = new Date(seconds * 1000).toISOString().slice(0, 19).split('T');
  if (serial < 1 && !/[dy]/i.test(format)) return time.replace(/:00$/, '');
  return time === '00:00:00' ? date : `${date} ${time}`;
}

/** A stored number as text that means what the teacher saw. */
export function formatNumber(stored: string, format: string, from1904: boolean): string {
  const value = Number(stored);
  if (stored === '' || !Number.isFinite(value)) return stored;
  if (/[dmyhs]/i.test(format) && value >= 0 && value < 2_900_000)
    return dateText(value, format, from1904);
  if (format.includes('%')) return `${shown(value * 100)}%`;
  if (/^0[0-]+$/.test(format) && /^\d+$/.test(stored)) {
    const places = format.replaceAll('-', '').length;
    const digits = stored.padStart(places, '0');
    let next = 0;
    return digits.length > places ? digits : format.replace(/0/g, () => digits[next++]);
  }
  return /^\d+$/.test(stored) ? stored : shown(value);
}
