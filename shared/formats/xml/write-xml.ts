import { cleanText } from '#shared/core/text';

/** An element's name, and its text or children. An attribute may follow the name. */
export type XmlNode = readonly [name: string, content: string | readonly (XmlNode | false)[]];

function written([name, content]: XmlNode, indent: string): string {
  const inside =
    typeof content === 'string'
      ? cleanText(content).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
      : content.map((child) => (child ? written(child, `${indent}  `) : '')).join('');
  if (inside === '') return '';
  const body = typeof content === 'string' ? inside : `\n${inside}${indent}`;
  return `${indent}<${name}>${body}</${name.split(' ')[0]}>\n`;
}

/** An element with nothing in it is left out, as schemas want of an optional one. */
export function writeXml(root: XmlNode): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${written(root, '')}`;
}
