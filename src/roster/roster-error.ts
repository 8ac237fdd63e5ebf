/** A file or an edit that cannot be used. The message is written for the teacher. */
export class RosterError extends Error {
  override name = 'RosterError';
}
