/** Parses an option that may repeat, into a list. */
export function repeatable<T>(
  parse: (text: string) => T,
): (text: string, earlier?: readonly T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export const collect = repeatable(String);
