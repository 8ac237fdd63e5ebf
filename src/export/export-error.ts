/** These teams cannot be written in this format. The message says why, and what to do. */
export class ExportError extends Error {
  override name = 'ExportError';
}
