/** Bad input on the command line. It is printed without a stack trace, and the status is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
