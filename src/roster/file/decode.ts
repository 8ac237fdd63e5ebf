import { strFromU8, strToU8 } from 'fflate';
import { RosterError } from '../roster-error.ts';
import type { Note } from '../roster.ts';
import { doubt, fact } from '../text.ts';
import { decodeAs, encodingName } from './code-pages.ts';
import { ENCODINGS } from './encodings.ts';
import { guessCodePage } from './guess-code-page.ts';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly guessed: boolean;
  readonly notes: readonly Note[];
}

/** UTF-16 by its byte-order mark, or by the zero byte beside every ASCII character. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [fewer, more] = zeros.toSorted((a, b) => a - b);
  if (more < head.length / 10 || more < 2 || fewer > more / 5) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const UTF8_RUN_OR_STRAY =
  /((?:[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}){1,200})|[\x80-\xFF]/g;

/** UTF-8 in which another program has written some letters as Windows-1252. */
function decodeMixed(bytes: Uint8Array): string {
  const high = decodeAs(
    Uint8Array.from({ length: 128 }, (_, at) => 128 + at),
    'windows-1252',
  );
  return strFromU8(bytes, true).replace(UTF8_RUN_OR_STRAY, (match, run: string | undefined) =>
    run === undefined ? high[match.charCodeAt(0) - 128] : strFromU8(strToU8(run, true)),
  );
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeUnknown(bytes: Uint8Array): Decoded {
  const text = decodeAs(bytes, 'utf-8');
  if (!text.includes('\uFFFD') || isUtf8(bytes)) {
    const twice = /Ã[\u00A0-\u00BF]|â€/.exec(text);
    const notes = twice
      ? [
          doubt(
            `Some letters, such as “${twice[0]}”, were garbled before this file was saved. Download it again to get them right`,
          ),
        ]
      : [];
    return { text, encoding: 'utf-8', guessed: false, notes };
  }
  const head = text.slice(0, 200_000);
  const sound = head.match(/[\u00C0-\u017F]/g)?.length ?? 0;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (hasMark || sound >= Math.max(1, (head.match(/\uFFFD/g)?.length ?? 0) / 2)) {
    const note = doubt(
      'Some letters are not UTF-8 like the rest, and are read as Windows-1252. Check the accents in the names',
    );
    return { text: decodeMixed(bytes), encoding: 'utf-8', guessed: true, notes: [note] };
  }
  const encoding = guessCodePage(bytes);
  const note = doubt(
    `The encoding is a guess: ${ENCODINGS.get(encoding) ?? encoding}. Check the accents in the names`,
  );
  return { text: decodeAs(bytes, encoding), encoding, guessed: true, notes: [note] };
}

function looksBinary(text: string): boolean {
  const head = text.slice(0, 4000);
  let controls = 0;
  for (const character of head)
    controls += Number(character < '\t' || (character > '\r' && character < '\u001A'));
  return controls > Math.max(1, head.length / 50);
}

export function decode(bytes: Uint8Array, chosen: string | undefined): Decoded {
  const encoding = chosen === undefined ? wideEncoding(bytes) : encodingName(chosen);
  const decoded =
    encoding === null
      ? decodeUnknown(bytes)
      : {
          text: decodeAs(bytes, encoding),
          encoding,
          guessed: false,
          notes: [fact(`The encoding is ${ENCODINGS.get(encoding) ?? encoding}`)],
        };
  if (!decoded.text.includes('\0') && !looksBinary(decoded.text)) return decoded;
  // Some programs pad a file with zero bytes, or leave one in a cell.
  const text = decoded.text.replace(/\0+/g, '\0');
  if (!looksBinary(text))
    return {
      ...decoded,
      text: text.replaceAll('\0', ''),
      notes: [...decoded.notes, fact('Zero bytes in the text are ignored')],
    };
  throw new RosterError(
    chosen === undefined
      ? 'This is not a table that Motley can read. Save it from your spreadsheet as “CSV UTF-8” or as an Excel workbook (.xlsx).'
      : `The file is not text in the encoding ${chosen}.`,
  );
}
