const LONGEST_STEM = 120;

/** A name that Windows, macOS and Linux all accept. */
export function safeFileName(words: readonly string[], extension: string): string {
  const stem = words
    .join(' - ')
    .replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .replace(/^[. ]+/, '');
  return `${Array.from(stem).slice(0, LONGEST_STEM).join('').trim() || 'Teams'}.${extension}`;
}
