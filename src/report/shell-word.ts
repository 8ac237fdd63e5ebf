/** An argument to paste into a shell, which must not expand what a student or a teacher typed. */
export function shellWord(argument: string): string {
  if (/^[\w=.,-]+$/.test(argument)) return argument;
  // Double quotes work on Windows too, but leave these characters their powers.
  if (!/["$`\\!]/.test(argument)) return `"${argument}"`;
  return `'${argument.replaceAll("'", String.raw`'\''`)}'`;
}
