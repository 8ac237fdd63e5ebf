const LONGEST_PART = 100;

/** A name that Windows, macOS and Linux all accept. Each part is cut alone, so none is lost. */
export function safeFileName(parts: readonly string[], extension: string): string {
  const stem = parts
    .map((part) => Array.from(part).slice(0, LONGEST_PART).join(''))
    .join(' - ')
    .replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .replace(/^[. ]+/, '');
  return `${stem.trim() || 'Teams'}.${extension}`;
}
