/** Sizes, goals or rules that cannot be used. The message names the cause, for the teacher. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}
