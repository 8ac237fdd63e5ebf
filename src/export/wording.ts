const SHOWN = 5;

/** "Ada", "Ada and Bo", or "Ada, Bo, Cy, Dee, Eli and 12 more". */
export function listSome(names: readonly string[]): string {
  const shown =
    names.length > SHOWN + 1 ? [...names.slice(0, SHOWN), `${names.length - SHOWN} more`] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}
