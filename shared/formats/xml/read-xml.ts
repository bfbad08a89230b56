/**
 * A small, strict reader for XML that holds data. It drops namespace prefixes, and knows no DTD and
 * no entities but the five built-in ones, so a file can neither grow nor fetch anything. It is our
 * own because it keeps line numbers, and reads a long statement ten times faster than the library.
 */

export interface XmlElement {
  readonly name: string;
  /** As written, between the name and the closing bracket. */
  readonly attributes: string;
  readonly children: XmlElement[];
  /** Empty for an element that has children. */
  text: string;
  readonly line: number;
}

export interface XmlFault {
  readonly fault: 'malformed' | 'doctype';
  readonly line: number;
}

const DEEPEST = 100;
const ENTITIES: Readonly<Record<string, string>> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
};
const NAME = String.raw`(?:[\w.\u00c0-\u1fff-]+:)?([\w.\u00c0-\u1fff-]+)`;
const ATTRIBUTES = String.raw`((?:\s+[^\s<>=]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)`;
const OPENING = new RegExp(String.raw`<${NAME}${ATTRIBUTES}\s*(/?)>`, 'y');
const CLOSING = new RegExp(String.raw`</${NAME}\s*>`, 'y');
const ASIDES = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
] as const;

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(lt|gt|amp|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g,
    (whole, name: string) => {
      const code = Number(name.replace('#', '0'));
      return ENTITIES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
    },
  );
}

/** Tells the line of each place. The places must not go back. */
function lineCounter(text: string): (place: number) => number {
  let [line, lineEnd] = [1, text.indexOf('\n')];
  return (place) => {
    for (; lineEnd >= 0 && lineEnd < place; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    return line;
  };
}

/** Answers with a nameless element that holds the file's root. */
export function readXml(text: string): XmlElement | XmlFault {
  const lineAt = lineCounter(text);
  const top: XmlElement = { name: '', attributes: '', children: [], text: '', line: 1 };
  const parents: XmlElement[] = [];
  let [current, place] = [top, 0];
  for (let start = text.indexOf('<'); start >= 0; start = text.indexOf('<', place)) {
    const mark = text[start + 1];
    const isTag = mark !== '!' && mark !== '?';
    if ((mark === '/' || !isTag) && current.children.length === 0) {
      current.text += unescaped(text.slice(place, start));
    }
    if (!isTag) {
      const [opening, closing] = ASIDES.find(([sign]) => text.startsWith(sign, start)) ?? [];
      if (!opening) {
        const isDeclaration = /^<![a-z]/i.test(text.slice(start, start + 3));
        return { fault: isDeclaration ? 'doctype' : 'malformed', line: lineAt(start) };
      }
      const end = text.indexOf(closing, start + opening.length);
      if (end < 0) return { fault: 'malformed', line: lineAt(start) };
      if (closing === ']]>') current.text += text.slice(start + opening.length, end);
      place = end + closing.length;
      continue;
    }
    const pattern = mark === '/' ? CLOSING : OPENING;
    pattern.lastIndex = start;
    const tag = pattern.exec(text);
    const name = tag?.[1] ?? '';
    if (!tag || parents.length > DEEPEST || (mark === '/' && name !== current.name)) {
      return { fault: 'malformed', line: lineAt(start) };
    }
    place = pattern.lastIndex;
    if (mark === '/') current = parents.pop() ?? top;
    else {
      const element = {
        name,
        attributes: tag[2] ?? '',
        children: [],
        text: '',
        line: lineAt(start),
      };
      current.children.push(element);
      if (tag[3] === '') {
        parents.push(current);
        current = element;
      }
    }
  }
  return current === top ? top : { fault: 'malformed', line: lineAt(text.trimEnd().length) };
}

/** The first element down a path of names. */
export function find(from: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let element = from;
  for (const name of path) element = element?.children.find((child) => child.name === name);
  return element;
}

export function findAll(from: XmlElement | undefined, name: string): XmlElement[] {
  return from?.children.filter((child) => child.name === name) ?? [];
}

export function textOf(from: XmlElement | undefined, ...path: string[]): string {
  return find(from, ...path)?.text.trim() ?? '';
}

export function attributeOf(element: XmlElement | undefined, name: string): string {
  const pairs = (element?.attributes ?? '').matchAll(/([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  const found = [...pairs].find((pair) => pair[1] === name);
  return unescaped(found?.[2] ?? found?.[3] ?? '');
}
