/** Some browsers read the file a while after the click. */
const KEEP_MILLISECONDS = 60_000;

/** Hands the browser a file to save. */
export function download(
  fileName: string,
  content: string | Uint8Array<ArrayBuffer>,
  type: string,
): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_MILLISECONDS);
}
