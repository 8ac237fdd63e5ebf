/** The separators that have a name. The empty one keeps each line whole. */
export const SEPARATOR_NAMES: ReadonlyMap<string, string> = new Map([
  [',', 'comma'],
  [';', 'semicolon'],
  ['\t', 'tab'],
  ['|', 'bar'],
  [':', 'colon'],
  [' ', 'space'],
  ['', 'none'],
]);
