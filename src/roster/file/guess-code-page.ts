import { analyse } from 'chardet';
import { best } from '../tally.ts';
import { decodeAs } from './code-pages.ts';

/** The letters beyond ASCII that each language of a code page uses. */
const WESTERN = ['àâæçéèêëîïôœùûüÿáíóúñãõäößåøìòšž', 'áðéíóúýþæö'];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäĺľôŕöü', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];
const ALPHABETS = new Map([
  ['windows-1252', WESTERN],
  ['macintosh', WESTERN],
  ['windows-1250', CENTRAL],
  ['iso-8859-2', CENTRAL],
  ['windows-1254', ['çğıi̇öşüâî']],
  ['windows-1257', ['ąčęėįšųūž', 'āčēģīķļņšūž']],
  ['ibm850', WESTERN],
]);

/** For other scripts: their letters, and those that are commonest in names. */
const SCRIPTS = new Map([
  ['windows-1251', { script: /[а-яёіїєґ]/i, common: /[аеинорвлск]/i }],
  ['koi8-r', { script: /\p{sc=Cyrillic}/u, common: /[аеинорвлск]/i }],
  ['windows-1253', { script: /\p{sc=Greek}/u, common: /[αάοιίηςνρτουλ]/i }],
  ['windows-1255', { script: /[א-ת]/, common: /[יוהלראמנב]/ }],
  ['windows-1256', { script: /\p{sc=Arabic}/u, common: /[المينرعدحب]/ }],
  ['euc-kr', { script: /[가-힣]/, common: /[김이박최정강조윤장임민서지준수현영은하우진호연성학]/ }],
  [
    'shift_jis',
    { script: /[ぁ-ヿ\p{sc=Han}]/u, common: /[ぁ-ヿ田藤山木中川井本村子太郎佐野高橋名氏美]/ },
  ],
  [
    'gb18030',
    {
      script: /\p{sc=Han}/u,
      common: /[王李张刘陈杨黄赵吴周徐孙马朱胡林伟芳娜敏静丽强军明华姓名学男女]/,
    },
  ],
  [
    'big5',
    {
      script: /\p{sc=Han}/u,
      common: /[王李張劉陳楊黃趙吳周徐孫馬朱胡林偉芳婷怡志雅明華姓名學男女]/,
    },
  ],
]);

/** The file's words that hold a byte beyond ASCII, a line each. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let start = 0;
  let foreign = false;
  for (let at = 0; at <= bytes.length && kept.length < 8000; at++) {
    if (at < bytes.length && bytes[at] >= 0x40) {
      foreign ||= bytes[at] >= 0x80;
      continue;
    }
    if (foreign) kept.push(...bytes.subarray(start, Math.min(at, start + 100)), 0x0a);
    [start, foreign] = [at + 1, false];
  }
  return Uint8Array.from(kept);
}

const ODD_CASE = /\p{Ll}\p{Lu}/u;
const beyondAscii = (word: string): string[] => word.match(/[^\0-\x7F]/gu) ?? [];

function latinFit(words: readonly string[], alphabet: string): number {
  const fits = (word: string): boolean => {
    const letters = beyondAscii(word.toLowerCase()).filter(
      (letter) => !'’‘“”–—€£°ºª«»…¿¡\u00A0'.includes(letter),
    );
    const misplaced =
      /\p{L}[‘“–—€£…¿¡«»]\p{L}|\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|^(?![a-z])\p{Ll}\p{Ll}*$/u;
    const mostlyAccents = letters.length > 2 && letters.length > 0.7 * word.length;
    return (
      letters.every((letter) => alphabet.includes(letter)) &&
      !mostlyAccents &&
      (!misplaced.test(word) || /^é|^à$/.test(word))
    );
  };
  return words.filter(fits).length / words.length;
}

function scriptFit(words: readonly string[], script: RegExp, common: RegExp): number {
  const whole = words.filter(
    (word) =>
      !/[a-z]/i.test(word) &&
      !ODD_CASE.test(word) &&
      beyondAscii(word).every((letter) => script.test(letter)),
  );
  const letters = beyondAscii(whole.join(''));
  const familiar =
    letters.filter((letter) => common.test(letter)).length / Math.max(1, letters.length);
  return (whole.length / words.length) * (0.6 + 0.4 * familiar);
}

/**
 * The code page in which the file's words look most like names in some language. Statistical
 * detection is unsure on so little text, so it only breaks near ties.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = foreignWords(bytes);
  const hint = analyse(sample).at(0)?.name.toLowerCase();
  const wordsIn = (encoding: string): string[] => decodeAs(sample, encoding).trimEnd().split('\n');
  const fits = [
    ...[...ALPHABETS].map(([encoding, alphabets]) => {
      const words = wordsIn(encoding);
      const fit = Math.max(...alphabets.map((alphabet) => latinFit(words, alphabet)));
      // Turkish letters stand where Icelandic ones do, and are far more often meant.
      const turkish = encoding === 'windows-1254' && words.some((word) => /[ışİŞ]/.test(word));
      return {
        encoding,
        fit: fit + (encoding === 'windows-1252' ? 0.04 : 0) + (turkish ? 0.05 : 0),
      };
    }),
    ...[...SCRIPTS].map(([encoding, { script, common }]) => ({
      encoding,
      fit: scriptFit(wordsIn(encoding), script, common) + (encoding === hint ? 0.03 : 0),
    })),
  ];
  return best(fits, ({ fit }) => fit)?.encoding ?? 'windows-1252';
}
