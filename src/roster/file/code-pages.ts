import { RosterError } from '../roster-error.ts';
import { quoted } from '../text.ts';

/** The characters from byte 0x80 on. Node 20 gets Windows-1252 wrong, and nothing decodes DOS. */
const UPPER_HALVES = new Map([
  ['windows-1252', '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ'],
  [
    'ibm850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0',
  ],
]);

/** The standard name for a label such as "latin1". */
export function encodingName(label: string): string {
  if (/^(?:ibm|cp)850$/i.test(label)) return 'ibm850';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new RosterError(
      `${quoted(label)} is not an encoding that Motley knows. Try utf-8, utf-16le or windows-1252.`,
    );
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const upper = UPPER_HALVES.get(encoding);
  if (upper === undefined) return new TextDecoder(encoding).decode(bytes);
  const units = new Uint16Array(bytes);
  for (let at = 0; at < units.length; at++) {
    if (units[at] >= 0x80) units[at] = upper.charCodeAt(units[at] - 0x80) || units[at];
  }
  return new TextDecoder('utf-16le').decode(units);
}
