import { Parser } from 'htmlparser2';

export type Attributes = Partial<Record<string, string>>;

/** Tags and attributes arrive in lower case, without their namespace prefix. */
interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function walk(source: string, visitor: Visitor, xmlMode = true): void {
  new Parser(
    {
      onopentag(tag, attributes) {
        for (const name in attributes)
          if (name.includes(':')) attributes[localName(name)] = attributes[name];
        visitor.open?.(localName(tag), attributes);
      },
      ontext: (text) => visitor.text?.(text),
      onclosetag: (tag) => visitor.close?.(localName(tag)),
    },
    { xmlMode, lowerCaseTags: true, lowerCaseAttributeNames: true },
  ).end(source);
}

/** The attributes of every element called `wanted`. */
export function elements(source: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(source, {
    open(tag, attributes) {
      if (tag === wanted) found.push(attributes);
    },
  });
  return found;
}
