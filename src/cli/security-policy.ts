/** Everything is barred but the app's own files. */
const DIRECTIVES = [
  "default-src 'none'",
  // The solver's kernel is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  // The workbook libraries pack and unpack large files in workers that they make from text.
  "worker-src 'self' blob:",
  "manifest-src 'self'",
  "form-action 'none'",
  "base-uri 'none'",
];

/** For the page's meta element. The page may open no connection at all, even to its own host. */
export const PAGE_POLICY = [...DIRECTIVES, "connect-src 'none'"].join('; ');

/**
 * For the header on every file, since a worker takes its policy from there and not from the page.
 * The service worker has to fetch the app's own files to keep them for use offline.
 */
export const HEADER_POLICY = [...DIRECTIVES, "connect-src 'self'"].join('; ');
